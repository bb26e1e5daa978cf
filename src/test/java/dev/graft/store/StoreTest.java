package dev.graft.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graft.graph.Change;
import dev.graft.graph.Code;
import dev.graft.graph.Compaction;
import dev.graft.graph.Edge;
import dev.graft.graph.Hash128;
import dev.graft.graph.Kind;
import dev.graft.graph.Origin;
import dev.graft.graph.Packed;
import dev.graft.graph.Report;
import dev.graft.graph.Schema;
import dev.graft.graph.Type;
import dev.graft.graph.ValueType;
import dev.graft.graph.Verification;
import dev.graft.graph.Version;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoreTest {
  private static final Hash128 RUN = new Hash128(1, 1);
  private static final Hash128 SIZES = new Hash128(2, 2);

  @TempDir Path temp;

  private Path folder;
  private Store store;

  @BeforeEach
  void chooseFolder() {
    folder = temp.resolve("graphs/store");
    store = Store.at(folder, FaultyDisk.sound(1));
  }

  private <T> T read(Function<Snapshot, T> question) {
    try (Snapshot snapshot = store.read()) {
      return question.apply(snapshot);
    }
  }

  private List<String> files(String suffix) throws IOException {
    return Disk.LOCAL.list(folder).stream().filter(name -> name.endsWith(suffix)).toList();
  }

  @Test
  void onlyACommitMakesAStore() throws IOException {
    assertThat(Samples.codeOf(store::read)).isEqualTo(Code.NO_STORE);
    assertThat(Samples.codeOf(() -> store.undo(Duration.ZERO))).isEqualTo(Code.NO_STORE);
    try (Transaction transaction = store.begin(Duration.ZERO)) {
      assertThat(transaction.base().isNew()).isTrue();
      Samples.bulky(20, "x").through(1, 1).write(transaction);
      Files.writeString(transaction.scratchFolder().resolve("spill"), "rows");
    }
    assertThat(temp).isEmptyDirectory();
    assertThat(new Edits().commit(store)).isEqualTo(new Commit(true, 1, Hash128.ZERO, List.of()));
  }

  @Test
  void aFolderInUseOrAFileIsRefusedAndLeftAlone() throws IOException {
    Path file = Files.writeString(temp.resolve("graft-notes.tmp"), "mine");
    for (Path path : List.of(temp, file)) {
      assertThat(Samples.codeOf(() -> Store.at(path).begin(Duration.ZERO))).isEqualTo(Code.USAGE);
      assertThat(Samples.codeOf(Store.at(path)::read)).isEqualTo(Code.NO_STORE);
    }
    assertThat(Disk.LOCAL.list(temp)).containsExactly("graft-notes.tmp");
  }

  @Test
  void aWriterSweepsOnlyItsOwnRubbish() throws IOException {
    Samples.people(1, 1).commit(store);
    Path rubbish = Files.createFile(folder.resolve(FileNames.of(RUN, FileNames.PAGES)));
    Path copy = Files.createFile(folder.resolve(FileNames.of(RUN, ".pages.bak")));
    store.begin(Duration.ZERO).close();
    assertThat(rubbish).doesNotExist();
    assertThat(copy).exists();
  }

  @Test
  void aSchemaOrALedgerAloneMakesAVersion() {
    Map<String, Schema.Property> properties = new LinkedHashMap<>();
    properties.put("z", new Schema.Property(Type.parse("list<list<int8>>"), true, true, List.of()));
    properties.put("a", new Schema.Property(Type.of(ValueType.LIST), false, true, null));
    Schema schema =
        new Schema(
            Schema.Model.TAGGED,
            Type.fixedString(9),
            false,
            "key",
            Map.of("T", properties),
            Map.of("E", Map.of()));
    new Edits().commit(store);
    assertThat(new Edits().schema(schema).commit(store).version()).isEqualTo(2);
    assertThat(new Edits().schema(schema).commit(store).madeVersion()).isFalse();
    assertThat(read(Snapshot::schema)).isEqualTo(schema);
    assertThat(read(Snapshot::schema).nodes().get("T").keySet()).containsExactly("z", "a");

    List<Ledger.Entry> entries = new ArrayList<>();
    for (int i = 0; i < 35; i++) {
      entries.add(Samples.ledgerEntry(i));
      new Edits().schema(schema).remember(entries.get(i)).commit(store);
    }
    assertThat(read(Snapshot::ledger).entries("once")).isEqualTo(entries);
    assertThat(read(Snapshot::ledger).entries("other")).isEmpty();
    store.undo(Duration.ZERO);
    assertThat(read(Snapshot::ledger).entries("once")).isEqualTo(entries.subList(0, 34));
  }

  @Test
  void aReceiptHoldsInTheStateThatItsRunLeft() throws IOException {
    Receipt receipt = new Receipt(RUN, SIZES, Hash128.ZERO, List.of("a warning"));
    Samples.people(1, 1).commit(store);
    assertThat(Samples.people(1, 1).receipt(receipt).commit(store).madeVersion()).isFalse();
    byte[] manifest = Files.readAllBytes(folder.resolve(FileNames.MANIFEST));
    Samples.people(1, 1).receipt(receipt).commit(store);
    assertThat(folder.resolve(FileNames.MANIFEST)).hasBinaryContent(manifest);

    Function<Snapshot, List<Receipt>> receipts = snapshot -> snapshot.receipts(RUN, SIZES);
    assertThat(read(receipts)).containsExactly(receipt);
    Samples.people(1, 2).commit(store);
    assertThat(read(receipts)).isEmpty();
    store.undo(Duration.ZERO);
    assertThat(read(receipts)).containsExactly(receipt);
    for (int i = 0; i < 64; i++) {
      new Edits().receipt(new Receipt(RUN, new Hash128(0, i), RUN, List.of())).commit(store);
    }
    assertThat(read(receipts)).isEmpty();
  }

  @Test
  void theFirstRunCanBeUndoneAndRedone() {
    Hash128 first =
        Samples.people(2, 1).remember(Samples.ledgerEntry(1)).commit(store).fingerprint();
    assertThat(store.undo(Duration.ZERO).nodes().deleted()).isEqualTo(2);
    assertThat(read(Edits::graphOf)).isEmpty();
    assertThat(read(Snapshot::ledger).entries("once")).isEmpty();
    assertThat(store.undo(Duration.ZERO).fingerprint()).isEqualTo(first);
    assertThat(store.undoTo(1, Duration.ZERO).status()).isEqualTo(Report.Status.UNCHANGED);
    assertThat(store.log())
        .extracting(Version::command)
        .containsExactly("undo to 1", "undo to 0", "run");
    assertThat(store.log().get(2).inputs()).containsExactly(Edits.FILE);
    assertThat(store.verify().versions()).isEqualTo(3);
  }

  @Test
  void manySmallRunsKeepThirtyVersionsAndFewLayers() throws IOException {
    Samples.bulky(100, "x").commit(store);
    for (int run = 2; run <= 60; run++) {
      new Edits().put(Samples.person(run % 7, run)).commit(store);
      assertThat(read(Snapshot::entry).layers()).hasSizeLessThan(6);
    }
    assertThat(store.log()).hasSize(30);
    assertThatThrownBy(() -> store.read(30))
        .hasMessage("version 30 is no longer kept; the store has versions 31 to 60");
    assertThatThrownBy(() -> store.read(61)).hasMessageContaining("does not exist");

    Compaction compaction = store.compact(1, Duration.ZERO);
    assertThat(compaction.versionsDropped()).isEqualTo(29);
    assertThat(compaction.bytesAfter()).isLessThan(compaction.bytesBefore());
    assertThat(files(FileNames.PAGES)).hasSize(1);
    try (Snapshot snapshot = store.read()) {
      assertThat(snapshot.origin(snapshot.node("b4"))).isEqualTo(new Origin(1, Edits.FILE, 5));
      Origins origins =
          Origins.read(snapshot.files().read(snapshot.entry().layers().get(0).origins()));
      assertThat(origins.has(7)).as("one origin for each of 8 runs that still show").isTrue();
      assertThat(origins.has(8)).isFalse();
    }
  }

  @Test
  void theFileAfterTheLastInputIsTheMapping() {
    try (Transaction transaction = store.begin(Duration.ZERO)) {
      Packed record = transaction.base().packer().pack(Samples.person(1, 1));
      record.file = 1;
      record.line = 12;
      LayerWriter writer = transaction.writer(1 << 20);
      writer.change(null, record);
      writer.finish();
      transaction.commit(new Edits().info(transaction.base()));
      assertThat(transaction.result().origin(Samples.person(1, 1)))
          .isEqualTo(new Origin(1, "m.yaml", 12));
    }
  }

  @Test
  void compactingWhatWasAllDeletedLeavesNoPages() throws IOException {
    new Edits().put(Samples.person(1, 1)).commit(store);
    new Edits().remove(Samples.person(1, 1)).commit(store);
    assertThat(store.compact(1, Duration.ZERO).layersAfter()).isZero();
    assertThat(files(FileNames.PAGES)).isEmpty();
  }

  @Test
  void aSmallLayerFromManyWritersIsOneFile() throws IOException {
    Samples.people(100, 1).through(16, 1 << 20).commit(store);
    assertThat(files(FileNames.PAGES)).hasSize(1);
    try (Snapshot snapshot = store.read()) {
      assertThat(snapshot.edgesOf(List.of("p5", "p6")))
          .extracting(Edge::from)
          .containsExactlyInAnyOrder("p4", "p5", "p6");
    }
  }

  @Test
  void scratchTransactionsBuildOnEachOtherAndLeaveNothing() {
    Path scratch;
    try (Snapshot empty = Snapshot.empty();
        Transaction first = empty.beginScratch()) {
      Samples.people(3, 1).commit(first);
      try (Transaction second = first.result().beginScratch()) {
        new Edits().put(Samples.person(0, 2)).commit(second);
        assertThat(second.result().changesSince(first.result()))
            .containsExactly(new Change(Samples.person(0, 1), Samples.person(0, 2)));
      }
      assertThat(Edits.graphOf(first.result())).hasSize(6);
      scratch = first.scratchFolder();
    }
    assertThat(scratch.getParent()).doesNotExist();
  }

  @Test
  void aTaskThatRunsTwiceElsewhereCountsOnce() throws IOException {
    Edits edits = Samples.bulky(70, "x").put(Samples.person(1, 1)).through(3, 100_000);
    try (Transaction transaction = store.begin(Duration.ZERO)) {
      Snapshot base = transaction.base();
      for (int partition = 0; partition < 3; partition++) {
        long buffer = partition == 0 ? 1 << 20 : 100_000;
        edits.write(
            base, partition, Store.at(folder).detachedWriter(base.names(), buffer, 1 << 20));
        LayerPart part =
            edits.write(base, partition, store.detachedWriter(base.names(), buffer, 1 << 20));
        transaction.add(LayerPart.fromBytes(part.toBytes()));
      }
      transaction.commit(edits.info(base));
    }
    Verification verified = store.verify();
    assertThat(verified.newest().nodes()).isEqualTo(71);
    assertThat(files("")).hasSize(verified.files() + 1);
  }

  @Test
  void aTaskOpensOnlyTheFilesThatItReads() {
    try (Transaction transaction = store.begin(Duration.ZERO)) {
      Samples.bulky(70, "x").put(Samples.person(1, 1)).through(3, 100_000).commit(transaction);
    }
    List<Path> opened = new ArrayList<>();
    Disk watched = WatchedDisk.calling((operation, path) -> opened.add(path));
    try (Snapshot base = Store.at(folder, watched).readWhileLocked(1)) {
      assertThat(base.entry().files()).hasSizeGreaterThan(3);
      assertThat(base.node(Samples.person(1, 1).id())).isEqualTo(Samples.person(1, 1));
    }
    assertThat(opened).filteredOn(path -> path.toString().endsWith(".pages")).hasSize(1);
  }

  @Test
  void writersThatBreakTheOrderAreStopped() {
    try (Transaction transaction = store.begin(Duration.ZERO)) {
      Snapshot base = transaction.base();
      LayerWriter writer = store.detachedWriter(base.names(), 1 << 20, 1 << 20);
      writer.change(null, base.packer().pack(new Edge("e", "L", "a", "b", 0, Map.of())));
      assertThatThrownBy(() -> writer.change(null, base.packer().pack(Samples.person(1, 1))))
          .hasMessageContaining("key order");

      Samples.people(9, 1).write(transaction);
      assertThatThrownBy(() -> Samples.people(9, 1).commit(transaction))
          .hasMessageContaining("overlapping");
    }
  }

  @Test
  void ascendingKeysReadEachPageOnceEvenWhenAllShareAHash() {
    Edits edits = new Edits();
    List<Edge> wanted = new ArrayList<>();
    for (int rank = 0; rank < 600; rank++) {
      wanted.add(new Edge(null, "L", "a", "b", rank, Map.of("text", "x".repeat(3000))));
      if (rank % 4 == 0) {
        edits.put(wanted.get(rank));
      }
    }
    edits.commit(store);
    FaultyDisk disk = FaultyDisk.sound(1);
    try (Snapshot snapshot = Store.at(folder, disk).read()) {
      int before = disk.operations();
      Finder finder = snapshot.finder(Kind.RANKED_EDGE);
      long found =
          wanted.stream()
              .map(snapshot.packer()::pack)
              .sorted((left, right) -> left.compareKey(right, snapshot.names()))
              .filter(key -> finder.find(key) != null)
              .count();
      assertThat(found).isEqualTo(150);
      int pagesAndIndex = snapshot.pages(Kind.RANKED_EDGE).get(0).count() + 1;
      assertThat(disk.operations() - before).isEqualTo(pagesAndIndex).isGreaterThan(10);
    }
  }
}
