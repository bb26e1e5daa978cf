package dev.graft.output.neo4j;

import static java.time.Duration.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graft.graph.Node;
import dev.graft.graph.Progress;
import dev.graft.graph.PushReport.Way;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

@NeedsServer
class CutPushTest extends ServerFixture {
  private static final long SEED = Long.getLong("seed", 1);

  private boolean pushIsCut(double share) {
    try {
      Push.run(store, database.options(7, Cut.at(share)));
      return false;
    } catch (Cut.Made e) {
      return true;
    }
  }

  @Test
  void anyHistoryOfCommitsUndosCompactionsAndCutsEndsEqual() {
    Random random = new Random(SEED);
    RandomHistory history = new RandomHistory(SEED, 24, 2, 4);
    Set<Way> ways = EnumSet.noneOf(Way.class);
    history.commit(store, 80);
    assertThat(pushIsCut(0.2)).isTrue();
    for (int step = 0; step < 40; step++) {
      switch (random.nextInt(8)) {
        case 0, 1 ->
            store.undoTo(
                store.log().get(random.nextInt(Math.min(4, store.log().size()))).number(), ZERO);
        case 2 -> {
          history.commit(store, 20);
          store.compact(1 + random.nextInt(2), ZERO);
        }
        default -> history.commit(store, 30);
      }
      if (random.nextBoolean() || !pushIsCut(random.nextDouble())) {
        ways.add(Push.run(store, database.options(7, Progress.SILENT)).way());
        database.assertHolds(store);
        assertThat(database.value("MATCH (n) WHERE NOT n:Graft RETURN count(n)")).isEqualTo(1L);
      }
    }
    assertThat(ways).contains(Way.DIFF, Way.RESUME, Way.RECONCILE);
  }

  @Test
  void aCutPushThatWasUndoneIsTakenBack() {
    putPeople(3);
    database.push(store);
    putPeople(100);
    assertThat(pushIsCut(0.8)).isTrue();
    assertThat(database.value("MATCH (n:Graft) RETURN count(n)")).isEqualTo(100L);
    store.undo(ZERO);
    assertThat(database.push(store).way()).isEqualTo(Way.RESUME);
    database.assertHolds(store);
  }

  @Test
  void aVersionThatTheServerRefusesDoesNotBlockTheNext() {
    database.run("CREATE CONSTRAINT theirs FOR (n:Person) REQUIRE n.name IS UNIQUE");
    put(person("a"), new Node("b", List.of("Person"), Map.of("name", "a")));
    assertThatThrownBy(() -> database.push(store))
        .hasMessageContainingAll("said:", "already exists");
    put(person("b"));
    database.push(store);
    database.assertHolds(store);
  }

  @Test
  void aBatchWhoseAnswerWasLostIsSentAgainWithoutHarm() throws IOException {
    putPeople(100);
    // The first few commits are reads and the marker's; ten batches of nodes follow, then edges.
    try (LossyLink link = new LossyLink(database.address, Set.of(5, 9, 22))) {
      PushOptions options =
          new PushOptions(
              link.address(),
              null,
              Database.USER,
              Database.PASSWORD,
              10,
              false,
              false,
              Progress.SILENT);
      assertThat(Push.run(store, options).way()).isEqualTo(Way.FIRST);
      assertThat(link.losses()).isEqualTo(3);
    }
    database.assertHolds(store);
  }

  @Test
  void ofTwoPushesAtOnceTheLaterWins() {
    putPeople(100);
    Cut overtake = new Cut(0.7, () -> database.push(store));
    assertThatThrownBy(() -> Push.run(store, database.options(10, overtake)))
        .hasMessageContaining("another push");
    database.assertHolds(store);
    assertThat(database.push(store).way()).isEqualTo(Way.NOTHING);
  }
}
