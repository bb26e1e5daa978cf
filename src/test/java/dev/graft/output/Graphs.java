package dev.graft.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.graph.Entity;
import dev.graft.graph.Kind;
import dev.graft.graph.Packed;
import dev.graft.graph.Schema;
import dev.graft.store.CommitInfo;
import dev.graft.store.LayerWriter;
import dev.graft.store.Scan;
import dev.graft.store.Snapshot;
import dev.graft.store.Store;
import dev.graft.store.Transaction;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Puts graphs into stores directly, so that tests of exports do not lean on any importer. */
public final class Graphs {
  private Graphs() {}

  /** Commits a version that holds exactly these entities. */
  public static Store commit(Path folder, Schema schema, Collection<? extends Entity> entities) {
    Store store = Store.at(folder);
    try (Transaction transaction = store.begin(Duration.ZERO)) {
      Snapshot base = transaction.base();
      LayerWriter writer = transaction.writer(1 << 20);
      List<Packed> records = entities.stream().map(base.packer()::pack).toList();
      for (Kind kind : Kind.values()) {
        replace(kind, base, records, writer);
      }
      writer.finish();
      transaction.commit(new CommitInfo("run", "", List.of(), schema, base.ledger(), 0, 0, null));
    }
    return store;
  }

  private static void replace(Kind kind, Snapshot base, List<Packed> records, LayerWriter writer) {
    Map<Packed, Packed[]> sides = new TreeMap<>((a, b) -> a.compareKey(b, base.names()));
    for (Scan scan = base.scan(kind); scan.next(); ) {
      Packed stored = scan.record().copy();
      sides.put(stored, new Packed[] {stored, null});
    }
    for (Packed record : records) {
      if (record.kind == kind) {
        record.file = LayerWriter.NO_FILE;
        sides.computeIfAbsent(record, unused -> new Packed[2])[1] = record;
      }
    }
    for (Packed[] pair : sides.values()) {
      if (pair[0] == null || pair[1] == null || !pair[0].sameContent(pair[1])) {
        writer.change(pair[0], pair[1]);
      }
    }
  }

  static List<Entity> entities(Snapshot graph) {
    List<Entity> entities = new ArrayList<>();
    graph.nodes().forEach(entities::add);
    graph.edges().forEach(entities::add);
    return entities;
  }

  /** An export, and its warnings. */
  record Text(String text, List<String> warnings) {}

  static Text export(Store store, Format format, String... labels) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Snapshot graph = store.read()) {
      List<String> warnings = new Export(format, Set.of(labels), true).write(graph, out);
      return new Text(out.toString(UTF_8), warnings);
    }
  }

  static Text diff(Store store, long from, long to, Format format) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Snapshot before = store.read(from);
        Snapshot after = store.read(to)) {
      List<String> warnings = DiffScript.write(before, after, format, out);
      return new Text(out.toString(UTF_8), warnings);
    }
  }
}
