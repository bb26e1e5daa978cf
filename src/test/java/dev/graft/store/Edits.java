package dev.graft.store;

import dev.graft.graph.Edge;
import dev.graft.graph.Entity;
import dev.graft.graph.Kind;
import dev.graft.graph.Node;
import dev.graft.graph.Packed;
import dev.graft.graph.Schema;
import java.time.Duration;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Changes to a graph, for tests that need a store but no import. */
public final class Edits {
  /** The one input file that a commit names. */
  public static final String FILE = "rows.csv";

  private record Edit(Entity entity, boolean remove, long line) {}

  private final Map<List<Object>, Edit> edits = new LinkedHashMap<>();
  private Schema schema = Schema.OPEN;
  private List<Ledger.Entry> remembered = List.of();
  private @Nullable Receipt receipt;
  private int writers = 1;
  private int bufferBytes = 1 << 20;

  /** What tells an entity from all others. */
  public static List<Object> identity(Entity entity) {
    if (entity instanceof Edge edge) {
      return edge.id() != null
          ? List.of("edge", edge.id())
          : List.of(edge.from(), edge.label(), edge.rank(), edge.to());
    }
    return List.of("node", ((Node) entity).id());
  }

  /** All that a snapshot holds, by identity. */
  public static Map<List<Object>, Entity> graphOf(Snapshot snapshot) {
    Map<List<Object>, Entity> graph = new HashMap<>();
    for (Iterable<? extends Entity> entities : List.of(snapshot.nodes(), snapshot.edges())) {
      for (Entity entity : entities) {
        if (graph.put(identity(entity), entity) != null) {
          throw new AssertionError("listed twice: " + entity);
        }
      }
    }
    return graph;
  }

  /** Its line is the number of edits so far, from 1. */
  public Edits put(Entity entity) {
    return put(entity, edits.size() + 1);
  }

  public Edits put(Entity entity, long line) {
    edits.put(identity(entity), new Edit(entity, false, line));
    return this;
  }

  public Edits remove(Entity entity) {
    edits.put(identity(entity), new Edit(entity, true, 0));
    return this;
  }

  public Edits schema(Schema newSchema) {
    schema = newSchema;
    return this;
  }

  /** Adds to the ledger under the name "once". */
  public Edits remember(Ledger.Entry entry) {
    remembered = List.of(entry);
    return this;
  }

  public Edits receipt(Receipt newReceipt) {
    receipt = newReceipt;
    return this;
  }

  public Edits through(int writerCount, int bytesEach) {
    writers = writerCount;
    bufferBytes = bytesEach;
    return this;
  }

  public Commit commit(Store store) {
    try (Transaction transaction = store.begin(Duration.ZERO)) {
      return commit(transaction);
    }
  }

  public Commit commit(Transaction transaction) {
    write(transaction);
    return transaction.commit(info(transaction.base()));
  }

  CommitInfo info(Snapshot base) {
    Ledger ledger = base.ledger().with("once", remembered);
    return new CommitInfo("run", "m.yaml", List.of(FILE), schema, ledger, edits.size(), 0, receipt);
  }

  void write(Transaction transaction) {
    for (int partition = writers - 1; partition >= 0; partition--) {
      write(transaction.base(), partition, transaction.writer(bufferBytes));
    }
  }

  LayerPart write(Snapshot base, int partition, LayerWriter writer) {
    Comparator<Packed> byKind = Comparator.comparing(record -> record.kind);
    Map<Packed, Edit> sorted =
        new TreeMap<>(byKind.thenComparing((left, right) -> left.compareKey(right, base.names())));
    for (Edit edit : edits.values()) {
      Packed record = base.packer().pack(edit.entity);
      record.line = edit.line;
      if ((record.hash >>> 32) * writers >>> 32 == partition) {
        sorted.put(record, edit);
      }
    }
    Map<Kind, Finder> finders = new EnumMap<>(Kind.class);
    sorted.forEach(
        (record, edit) -> {
          Packed before = finders.computeIfAbsent(record.kind, base::finder).find(record);
          writer.change(before, edit.remove ? null : record);
        });
    return writer.finish();
  }
}
