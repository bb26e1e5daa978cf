package dev.graft.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.graph.Change;
import dev.graft.graph.Edge;
import dev.graft.graph.Entity;
import dev.graft.graph.Kind;
import dev.graft.graph.Node;
import dev.graft.graph.Origin;
import dev.graft.graph.Packed;
import dev.graft.graph.Report;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds random histories to plain maps. */
class StoreModelTest {
  private static final List<String> LABELS = List.of("A", "B", "Zoë", "𝒳");

  @TempDir Path folder;

  private final TreeMap<Long, PlainGraph> versions = new TreeMap<>();
  private Random random;
  private Disk disk;

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void aRandomHistoryReadsAsThePlainModelDoes(long seed) {
    random = new Random(seed);
    disk = FaultyDisk.sound(seed);
    versions.put(0L, PlainGraph.EMPTY);
    commit(seed == 1 ? 3000 : 300);
    for (int step = 0; step < (seed == 1 ? 8 : 40); step++) {
      switch (random.nextInt(12)) {
        case 0 -> store().compact(1 + random.nextInt(6), Duration.ZERO);
        case 1 -> undo();
        default -> commit(1 + random.nextInt(random.nextInt(5) == 0 ? 600 : 30));
      }
      check(keptVersion(), keptVersion());
    }
    check(versions.lastKey(), 0);
    assertThat(store().verify().newest().number()).isEqualTo(versions.lastKey());
  }

  /** A new one each time, so that names get other numbers. */
  private Store store() {
    return Store.at(folder, disk);
  }

  private long keptVersion() {
    return pick(store().log()).number();
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  private Entity entity() {
    Map<String, Object> properties = new HashMap<>();
    for (int left = random.nextInt(5); left > 0; left--) {
      properties.put("p" + random.nextInt(random.nextInt(4) == 0 ? 200 : 3), value());
    }
    String from = "n" + random.nextInt(20);
    String to = "n" + random.nextInt(20);
    return switch (random.nextInt(4)) {
      case 0 ->
          new Node(
              "n" + random.nextInt(400),
              LABELS.subList(random.nextInt(3), 2 + random.nextInt(3)),
              properties);
      case 1 -> new Edge("e" + random.nextInt(100), pick(LABELS), from, to, 0, properties);
      case 2 -> new Edge(null, pick(LABELS), from, to, random.nextInt(2), properties);
      // All of these have one hash, and fill several pages.
      default -> new Edge(null, pick(LABELS), "n0", "n1", random.nextInt(300) - 150, properties);
    };
  }

  private Object value() {
    return switch (random.nextInt(7)) {
      case 0 -> (long) random.nextInt(3);
      case 1 -> random.nextDouble();
      case 2 -> random.nextBoolean();
      case 3 -> List.of(1L, "two");
      case 4 -> LocalDate.ofEpochDay(random.nextInt(3));
      case 5 -> "";
      default -> "x".repeat(random.nextInt(100) == 0 ? 70_000 : random.nextInt(900));
    };
  }

  private void commit(int size) {
    long number = versions.lastKey() + 1;
    PlainGraph before = versions.lastEntry().getValue();
    PlainGraph after = before.copy();
    List<Entity> existing = new ArrayList<>(before.entities().values());
    Edits edits =
        new Edits().through(1 + random.nextInt(4), random.nextBoolean() ? 50_000 : 1 << 20);
    List<Change> addressed = new ArrayList<>();
    Set<List<Object>> seen = new HashSet<>();
    for (int i = 0; i < size; i++) {
      boolean old = !existing.isEmpty() && random.nextInt(4) == 0;
      Entity entity = old ? pick(existing) : entity();
      List<Object> key = Edits.identity(entity);
      if (!seen.add(key)) {
        continue;
      }
      if (old && random.nextInt(3) > 0) {
        edits.remove(entity);
        after.entities().remove(key);
      } else {
        long line = random.nextLong() >>> (random.nextInt(50) == 0 ? 1 : 45);
        edits.put(entity, line);
        if (!entity.equals(after.entities().put(key, entity))) {
          after.origins().put(key, new Origin(number, Edits.FILE, line));
        }
      }
      addressed.add(new Change(before.entities().get(key), after.entities().get(key)));
    }
    try (Transaction transaction = store().begin(Duration.ZERO)) {
      Commit commit = edits.commit(transaction);
      assertThat(transaction.summary()).isEqualTo(PlainGraph.summary(addressed));
      assertThat(commit.warnings()).isEmpty();
      assertThat(commit.fingerprint()).isEqualTo(after.fingerprint());
      assertThat(commit.madeVersion()).isEqualTo(!after.entities().equals(before.entities()));
      versions.put(commit.version(), after);
    }
  }

  private void undo() {
    long target = keptVersion();
    PlainGraph before = versions.lastEntry().getValue();
    Report report = store().undoTo(target, Duration.ZERO);
    assertThat(report.changes())
        .isEqualTo(PlainGraph.summary(versions.get(target).changesSince(before)));
    versions.putIfAbsent(report.version(), versions.get(target));
  }

  private void check(long number, long other) {
    PlainGraph expected = versions.get(number);
    try (Snapshot snapshot = store().read(number);
        Snapshot since = store().read(other)) {
      assertThat(Edits.graphOf(snapshot).equals(expected.entities())).as("the graph").isTrue();
      assertThat(snapshot.stats()).isEqualTo(expected.stats());
      List<Change> changes = new ArrayList<>();
      snapshot.changesSince(since).forEach(changes::add);
      Set<Change> expectedChanges = expected.changesSince(versions.get(other));
      assertThat(changes.size()).isEqualTo(expectedChanges.size());
      assertThat(new HashSet<>(changes).equals(expectedChanges)).as("the changes").isTrue();
      checkFinds(snapshot, expected);
      checkRange(snapshot, pick(List.of(Kind.values())), expected);
    }
  }

  private void checkFinds(Snapshot snapshot, PlainGraph expected) {
    Map<Kind, Finder> finders = new EnumMap<>(Kind.class);
    for (int i = 0; i < 100; i++) {
      Entity wanted = entity();
      Packed key = snapshot.packer().pack(wanted);
      Packed found = finders.computeIfAbsent(key.kind, snapshot::finder).find(key);
      Entity there = expected.entities().get(Edits.identity(wanted));
      assertThat(found == null ? null : snapshot.packer().unpack(found)).isEqualTo(there);
      if (i < 10) {
        assertThat(snapshot.origin(wanted))
            .isEqualTo(there == null ? null : expected.origins().get(Edits.identity(wanted)));
      }
    }
  }

  private void checkRange(Snapshot snapshot, Kind kind, PlainGraph expected) {
    List<Long> hashes =
        expected.entities().values().stream()
            .map(snapshot.packer()::pack)
            .filter(record -> record.kind == kind)
            .map(record -> record.hash)
            .sorted(Long::compareUnsigned)
            .toList();
    long first = pick(hashes);
    long last = pick(hashes.subList(hashes.indexOf(first), hashes.size()));
    List<Long> scanned = new ArrayList<>();
    for (Scan scan = snapshot.scan(kind, first, last); scan.next(); ) {
      scanned.add(scan.record().hash);
    }
    assertThat(scanned)
        .isEqualTo(hashes.subList(hashes.indexOf(first), hashes.lastIndexOf(last) + 1));
  }
}
