package dev.graft.output.neo4j;

import static java.time.Duration.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graft.graph.Edge;
import dev.graft.graph.Node;
import dev.graft.graph.Progress;
import dev.graft.graph.PushReport;
import dev.graft.graph.PushReport.Sent;
import dev.graft.graph.PushReport.Way;
import dev.graft.store.Store;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@NeedsServer
class PushTest extends ServerFixture {
  private PushReport pushAndCompare(Way way) {
    PushReport report = database.push(store);
    assertThat(report.way()).isEqualTo(way);
    database.assertHolds(store);
    return report;
  }

  private PushReport push(boolean dryRun, boolean takeOver) {
    return Push.run(
        store,
        new PushOptions(
            database.address,
            "neo4j",
            Database.USER,
            Database.PASSWORD,
            100,
            dryRun,
            takeOver,
            Progress.SILENT));
  }

  @Test
  void followsEveryKindOfChangeAndSendsOnlyThat() {
    put(
        new Node("a", List.of("Person", "Staff"), Map.of("name", "Ada", "age", 36L)),
        person("b"),
        person("c"),
        new Edge("e", "PAID", "a", "b", 0, Map.of("sum", 1L, "note", "x")),
        new Edge(null, "KNOWS", "a", "b", 7, Map.of("since", 1L)),
        knows("a", "b"),
        knows("c", "c"));
    assertThat(pushAndCompare(Way.FIRST).edges()).isEqualTo(new Sent(4, 0));
    assertThat(database.value("MATCH (n:Staff:Person:Graft) RETURN properties(n)"))
        .isEqualTo(Map.of("_id", "a", "name", "Ada", "age", 36L));
    assertThat(
            database.value(
                "SHOW UNIQUENESS CONSTRAINTS YIELD labelsOrTypes, properties WHERE labelsOrTypes = ['Graft'] RETURN properties"))
        .isEqualTo(List.of("_id"));

    put(
        new Node("a", List.of("Person", "Retired"), Map.of("age", 36.0)),
        new Edge("e", "PAID", "a", "b", 0, Map.of("sum", 2L)),
        new Edge(null, "KNOWS", "a", "b", 7, Map.of()));
    PushReport update = pushAndCompare(Way.DIFF);
    assertThat(List.of(update.nodes(), update.edges()))
        .containsExactly(new Sent(1, 0), new Sent(2, 0));

    put(new Edge("e", "OWES", "c", "a", 0, Map.of()));
    pushAndCompare(Way.DIFF);
    remove(
        person("c"),
        knows("c", "c"),
        knows("a", "b"),
        new Edge("e", "OWES", "c", "a", 0, Map.of()));
    assertThat(pushAndCompare(Way.DIFF).warnings()).isEmpty();
    assertThat(database.value("MATCH (n) WHERE NOT n:GraftMarker RETURN count(n)")).isEqualTo(2L);
    store.undoTo(1, ZERO);
    pushAndCompare(Way.DIFF);
    store.undoTo(0, ZERO);
    pushAndCompare(Way.DIFF);
  }

  @Test
  void aDryRunAndAPushWithNothingNewSendNoWrite() {
    putPeople(5);
    Object untouched = database.lastTransaction();
    assertThat(push(true, false).nodes()).isEqualTo(new Sent(5, 0));
    assertThat(database.lastTransaction()).isEqualTo(untouched);

    database.push(store);
    Object pushed = database.lastTransaction();
    assertThat(pushed).isNotEqualTo(untouched);
    pushAndCompare(Way.NOTHING);
    remove(knows("p0", "p1"));
    assertThat(push(true, false).edges()).isEqualTo(new Sent(0, 1));
    store.undo(ZERO);
    pushAndCompare(Way.NOTHING);
    assertThat(database.lastTransaction()).isEqualTo(pushed);
  }

  @Test
  void leavesWhatOthersAddedAlsoWhenItReconciles() {
    database.run("CREATE (:Person {_id: 'a', name: 'theirs'})");
    put(
        new Node("a", List.of("Person", "Staff"), Map.of("name", "Ada", "age", 1L)),
        person("b"),
        knows("a", "b"));
    database.push(store);
    database.run(
        "MATCH (a:Graft {_id: 'a'})-[r]->(b) SET a:Flagged, a.score = 9, r.checked = true CREATE (a)-[:KNOWS {mine: 1}]->(b)");

    put(
        new Node("a", List.of("Person"), Map.of("name", "Ada")),
        new Edge(null, "KNOWS", "a", "b", 0, Map.of("w", 1L)));
    assertThat(database.push(store).way()).isEqualTo(Way.DIFF);
    put(new Node("a", List.of(), Map.of()), knows("a", "b"));
    store.compact(1, ZERO);
    assertThat(database.push(store).way()).isEqualTo(Way.RECONCILE);

    assertThat(database.value("MATCH (a:Flagged) RETURN [size(labels(a)), properties(a)]"))
        .isEqualTo(List.of(2L, Map.of("_id", "a", "score", 9L)));
    assertThat(
            database.value("MATCH ()-[r]->() WITH r ORDER BY r.mine RETURN collect(properties(r))"))
        .isEqualTo(List.of(Map.of("mine", 1L), Map.of("_rank", 0L, "checked", true)));
    assertThat(database.value("MATCH (n:Person) WHERE NOT n:Graft RETURN n.name"))
        .isEqualTo("theirs");
  }

  @Test
  void aDeletedNodeKeepsTheRelationshipsOfOthersUntilItComesBack() {
    put(person("a"), person("b"), knows("a", "b"));
    database.push(store);
    database.run("MATCH (a:Graft {_id: 'a'}) CREATE (:Note)-[:ABOUT]->(a)");

    remove(person("a"), knows("a", "b"));
    assertThat(pushAndCompare(Way.DIFF).warnings())
        .singleElement()
        .asString()
        .contains("GraftDeleted");
    put(person("c"));
    pushAndCompare(Way.DIFF);
    assertThat(database.value("MATCH (:Note)-->(n) RETURN [labels(n), properties(n)]"))
        .isEqualTo(List.of(List.of("GraftDeleted"), Map.of("_id", "a")));

    store.undoTo(1, ZERO);
    pushAndCompare(Way.DIFF);
    assertThat(database.value("MATCH (:Note)-->(n:Graft:Person) RETURN n.name")).isEqualTo("a");
  }

  @Test
  void aDanglingEdgeComesAndGoesWithItsNode() {
    put(person("a"), knows("a", "b"));
    assertThat(pushAndCompare(Way.FIRST).warnings())
        .singleElement()
        .asString()
        .contains("dangling", "'b'");
    put(person("b"));
    assertThat(pushAndCompare(Way.DIFF).edges()).isEqualTo(new Sent(1, 0));
    store.undo(ZERO);
    assertThat(pushAndCompare(Way.DIFF).warnings())
        .singleElement()
        .asString()
        .contains("dangling", "1 edge");
    assertThat(database.value("MATCH (n:GraftDeleted) RETURN count(n)")).isEqualTo(0L);
    store.undo(ZERO);
    pushAndCompare(Way.DIFF);
  }

  @Test
  void anotherStoreMustTakeOver() {
    put(new Node("a", List.of("Old"), Map.of("old", 1L)), person("b"), knows("a", "b"));
    database.push(store);
    Store first = store;
    store = Store.at(folder.resolve("other"));
    put(person("a"), person("c"), knows("c", "a"));

    assertThatThrownBy(() -> database.push(store))
        .hasMessageContainingAll("another store", "--take-over");
    assertThat(push(true, true).nodes().deleted()).isEqualTo(1);
    database.assertHolds(first);
    assertThat(push(false, true).way()).isEqualTo(Way.RECONCILE);
    pushAndCompare(Way.NOTHING);
  }

  @Test
  void aDatabaseThatLostItsNodesOrItsMarkerIsPutRight() {
    putPeople(5);
    database.push(store);
    database.run("MATCH (n:Graft) DETACH DELETE n");
    pushAndCompare(Way.FIRST);
    database.run("MATCH (m:GraftMarker) DELETE m");
    database.run("MATCH (n:Graft {_id: 'p1'}) SET n.name = 'edited'");
    remove(knows("p0", "p1"));
    assertThat(pushAndCompare(Way.RECONCILE).warnings())
        .singleElement()
        .asString()
        .contains("no marker");
  }

  @Test
  void takesWideEntitiesAndTheLongestIdsNamesAndCells() {
    Map<String, Object> wide = new HashMap<>();
    for (long i = 0; i < 300; i++) {
      wide.put("p" + i, i);
    }
    String id = "é".repeat(2048);
    String name = "n".repeat(16_383);
    put(
        new Node(id, List.of(name), Map.of(name, "v".repeat(16 << 20))),
        new Node("wide", List.of(), wide),
        new Edge(id, name, id, "wide", 0, wide));
    pushAndCompare(Way.FIRST);
    put(new Edge(id, name, id, "wide", 0, Map.of()));
    pushAndCompare(Way.DIFF);
  }

  @Test
  void aNameThatNeo4jCannotHoldStopsThePushBeforeAnyWrite() {
    put(person("a"), new Edge(null, "KNOWS", "a", "a", 0, Map.of("a\0b", 1L)));
    Object untouched = database.lastTransaction();
    assertThatThrownBy(() -> database.push(store)).hasMessageContainingAll("'a\\x00b'", "NUL");
    assertThat(database.lastTransaction()).isEqualTo(untouched);
  }
}
