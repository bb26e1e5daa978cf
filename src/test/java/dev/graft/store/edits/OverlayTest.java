package dev.graft.store.edits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.graph.ChangeSummary;
import dev.graft.graph.Edge;
import dev.graft.graph.Entity;
import dev.graft.graph.Kind;
import dev.graft.graph.Node;
import dev.graft.graph.Packed;
import dev.graft.graph.Packer;
import dev.graft.graph.Schema;
import dev.graft.store.CommitInfo;
import dev.graft.store.Ledger;
import dev.graft.store.Store;
import dev.graft.store.Transaction;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the overlay to a map, through several commits, with so little memory that it spills. */
class OverlayTest {
  private static final List<Kind> ALL = List.of(Kind.values());
  private static final int GROUPS = 40;

  @TempDir Path folder;

  private Map<String, Entity> model = new HashMap<>();

  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void agreesWithAMap(long seed) {
    Random random = new Random(seed);
    for (int steps : new int[] {3000, 40, 1500}) {
      try (Transaction transaction = Store.at(folder).begin(Duration.ZERO);
          Overlay overlay = new Overlay(transaction, 64 << 10)) {
        Map<String, Entity> start = new HashMap<>(model);
        play(overlay, transaction.base().packer(), random, steps);
        overlay.flush();
        ChangeSummary summary = transaction.summary();
        assertThat(summary.nodes().plus(summary.edges()).created())
            .isEqualTo(model.keySet().stream().filter(key -> !start.containsKey(key)).count());
        Ledger ledger = transaction.base().ledger();
        transaction.commit(
            new CommitInfo("exec", "", List.of("a"), Schema.OPEN, ledger, 0, 0, null));
        Set<Entity> stored = new HashSet<>();
        transaction.result().nodes().forEach(stored::add);
        transaction.result().edges().forEach(stored::add);
        assertThat(stored).isEqualTo(Set.copyOf(model.values()));
      }
    }
    Store.at(folder).verify();
  }

  private void play(Overlay overlay, Packer packer, Random random, int steps) {
    Index index = overlay.index(ALL, record -> group(packer.unpack(record)));
    for (int batch = 0; batch < 20; batch++) {
      long mark = overlay.mark();
      Map<String, Entity> before = new HashMap<>(model);
      for (int step = 0; step < steps / 20; step++) {
        Entity entity = draw(random);
        Packed record = packer.pack(entity);
        Packed found = overlay.find(record);
        assertThat(found == null ? null : packer.unpack(found))
            .isEqualTo(model.get(entity.describe()));
        boolean remove = random.nextInt(4) == 0;
        overlay.change(record, current -> remove ? null : record);
        model.compute(entity.describe(), (key, old) -> remove ? null : entity);
      }
      checkSearch(index, packer, 1 + random.nextInt(GROUPS));
      if (batch == 8 || random.nextInt(4) == 0) {
        overlay.rollBackTo(mark);
        model = before;
      }
    }
    for (long group = 1; group <= GROUPS; group++) {
      checkSearch(index, packer, group);
    }
  }

  private void checkSearch(Index index, Packer packer, long group) {
    List<Entity> found = new ArrayList<>();
    index.forEach(group, record -> found.add(packer.unpack(record)));
    assertThat(found)
        .containsExactlyInAnyOrderElementsOf(
            model.values().stream().filter(entity -> group(entity) == group).toList());
  }

  private static long group(Entity entity) {
    return (Long) Objects.requireNonNull(entity.properties().get("group"));
  }

  private static Entity draw(Random random) {
    String text = "x".repeat(random.nextInt(100) == 0 ? 9000 : random.nextInt(20));
    Map<String, Object> properties = Map.of("group", 1L + random.nextInt(GROUPS), "text", text);
    String id = "k" + random.nextInt(900);
    String label = random.nextBoolean() ? "A" : "B";
    return switch (random.nextInt(3)) {
      case 0 -> new Node(id, List.of(label), properties);
      case 1 -> new Edge(id, label, "a", "n" + random.nextInt(3), 0, properties);
      default ->
          new Edge(null, label, "a", "n" + random.nextInt(3), random.nextInt(150), properties);
    };
  }

  @Test
  void aTreeOfThreeLevelsKeepsItsPairsInOrder() {
    Random random = new Random(3);
    TreeSet<Long> hashes = new TreeSet<>(Long::compareUnsigned);
    try (ScratchPages pages = new ScratchPages(() -> folder.resolve("pages"), 1 << 20)) {
      PairTree tree = new PairTree(pages);
      while (hashes.size() < 40_000) {
        long hash = random.nextLong();
        hashes.add(hash);
        for (long value : new long[] {7, 3, 7}) {
          tree.add(hash, value);
        }
      }
      List<Long> walked = new ArrayList<>();
      tree.forEach((hash, value) -> walked.addAll(List.of(hash, value)));
      assertThat(walked).isEqualTo(hashes.stream().flatMap(h -> Stream.of(h, 3L, h, 7L)).toList());
      assertThat(hashes)
          .allMatch(h -> tree.ceiling(h, 4) == 7 && tree.ceiling(h, 8) == PairTree.NONE);
    }
  }
}
