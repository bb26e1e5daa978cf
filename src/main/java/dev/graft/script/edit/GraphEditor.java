package dev.graft.script.edit;

import dev.graft.graph.Code;
import dev.graft.graph.Edge;
import dev.graft.graph.GraftException;
import dev.graft.graph.Limits;
import dev.graft.graph.Packed;
import dev.graft.graph.Packer;
import dev.graft.graph.Rejection;
import dev.graft.graph.Report;
import dev.graft.graph.Schema;
import dev.graft.graph.Texts;
import dev.graft.graph.Values;
import dev.graft.store.Transaction;
import dev.graft.store.edits.Overlay;
import dev.graft.write.Applier;
import dev.graft.write.Mutation;
import dev.graft.write.Mutations;
import dev.graft.write.WriteRule;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.LongAdder;

/**
 * Writes to a graph one entity at a time, for statements and the Java API. What a write does is
 * {@link Applier}'s to say. Values are as {@link Storable} gives them, and node ids as {@link Ids}
 * does. Whatever the graph refuses is a {@link Rejection}. For one thread.
 */
public final class GraphEditor implements AutoCloseable {
  private static final int MOST_RANKS_REMEMBERED = 10_000;

  private final Transaction transaction;
  private final Overlay overlay;
  private final Packer packer;
  private final Lookups lookups;
  private final Held held;
  private final Held incident;
  private final LongAdder cuts = new LongAdder();

  /** For an edge at rank 0, a rank below which none is free. */
  private final Map<EdgeKey, Long> lowestFreeRanks = new HashMap<>();

  private Schema schema;
  private Mutations mutations;
  private Applier applier;
  private long line;

  /**
   * Starts on the transaction's base.
   *
   * @param memory how many bytes of changes stay in memory
   */
  public GraphEditor(Transaction transaction, Schema schema, long memory) {
    this.transaction = transaction;
    this.schema = schema;
    overlay = new Overlay(transaction, memory);
    packer = transaction.base().packer();
    lookups = new Lookups(overlay, packer);
    held = new Held(overlay.newSpool(), packer);
    incident = new Held(overlay.newSpool(), packer);
    mutations = new Mutations(schema, packer, cuts);
    applier = new Applier(schema, packer, cuts);
  }

  /** A third of the heap, which leaves the collector room. */
  public static long defaultMemory() {
    return Math.min(Runtime.getRuntime().maxMemory() / 3, 1L << 30);
  }

  /** Ends a long job whose thread was interrupted. */
  public static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new GraftException(
          Code.INTERRUPTED, "the script was interrupted, and the store is as it was");
    }
  }

  public Schema schema() {
    return schema;
  }

  public void declare(Schema newSchema) {
    schema = newSchema;
    mutations = new Mutations(schema, packer, cuts);
    applier = new Applier(schema, packer, cuts);
    mutations.origin(0, line);
  }

  public Lookups lookups() {
    return lookups;
  }

  /** The number by which a rule knows a stored name. */
  public int number(String name) {
    return packer.names().number(name);
  }

  /** The one holder of search results, emptied. */
  public Held hold() {
    held.clear();
    return held;
  }

  /** A number that changes with every write. */
  public long mark() {
    return overlay.mark();
  }

  /** Runs writes that come from one line, and takes all of them back if one is rejected. */
  public void atomically(long sourceLine, Runnable writes) {
    line = sourceLine;
    mutations.origin(0, line);
    long mark = overlay.mark();
    long cutsBefore = cuts.sum();
    Schema before = schema;
    try {
      writes.run();
    } catch (Rejection e) {
      overlay.rollBackTo(mark);
      lowestFreeRanks.clear();
      cuts.add(cutsBefore - cuts.sum());
      if (!schema.equals(before)) {
        declare(before);
      }
      throw e;
    }
  }

  public void writeNode(
      WriteRule rule, String id, Collection<String> labels, Map<String, ?> properties) {
    apply(mutations.node(rule, id, labels, properties), rule);
  }

  /** Writes an edge and returns it as written: a value for the edge key becomes its id. */
  public EdgeKey writeEdge(WriteRule rule, EdgeKey given, Map<String, ?> properties) {
    EdgeKey key = keyed(given, properties);
    String id = key.id();
    apply(
        id == null
            ? mutations.rankedEdge(rule, key.label(), key.from(), key.to(), key.rank(), properties)
            : mutations.idEdge(rule, id, key.label(), key.from(), key.to(), properties),
        rule);
    return key;
  }

  /** Whether these properties hold the graph's edge key. */
  public boolean hasKey(Map<String, ?> properties) {
    return schema.edgeKey() != null && properties.get(schema.edgeKey()) != null;
  }

  private EdgeKey keyed(EdgeKey given, Map<String, ?> properties) {
    String name = schema.edgeKey();
    Object value = name == null ? null : properties.get(name);
    if (name == null || value == null) {
      if (given.id() != null && !schema.edgeIds() && name == null) {
        throw edgeIdsDisabled("an edge cannot have an id");
      }
      return given;
    }
    Schema.Property declared = schema.edges().getOrDefault(given.label(), Map.of()).get(name);
    String id = Values.text(declared == null ? value : declared.type().fit(value, new LongAdder()));
    if (given.id() != null && !given.id().equals(id)) {
      throw Rejection.badValue(
          "edge %s would have %s as its key %s, but an edge's key is its id; make them the same"
              .formatted(Texts.quote(given.id()), Texts.quote(id), Texts.quote(name)));
    }
    return given.withId(id);
  }

  public static Rejection edgeIdsDisabled(String consequence) {
    return new Rejection(
        Code.EDGE_IDS_DISABLED,
        "edge ids are disabled in this graph, so "
            + consequence
            + "; use a plain INSERT, give a rank, or enable them");
  }

  /** The edge at the lowest rank, from 0, that no edge with its label and endpoints has. */
  public EdgeKey atFreeRank(EdgeKey edge) {
    EdgeKey lowest = edge.withRank(0);
    long rank = lowestFreeRanks.getOrDefault(lowest, 0L);
    while (overlay.find(packer.pack(edge.withRank(rank).bare())) != null) {
      rank++;
    }
    if (lowestFreeRanks.size() == MOST_RANKS_REMEMBERED) {
      lowestFreeRanks.clear();
    }
    if (rank > 0) {
      lowestFreeRanks.put(lowest, rank);
    }
    return edge.withRank(rank);
  }

  public void deleteEdge(EdgeKey key) {
    lowestFreeRanks.remove(key.withRank(0));
    writeEdge(Rules.DELETE, key, Map.of());
  }

  public void deleteNodeKeepingEdges(String id) {
    writeNode(Rules.DELETE, id, List.of(), Map.of());
  }

  /** Removes the node. Its edges go with it, or else it must have none. */
  public void deleteNode(String id, boolean detach) {
    incident.clear();
    lookups.edgesAt(
        id,
        edge -> {
          if (!detach) {
            throw new Rejection(
                Code.HAS_EDGES,
                "node %s still has %s; delete its edges first, or detach it"
                    .formatted(Texts.quote(id), edge.describe()));
          }
          incident.add(edge);
        });
    incident.forEach(row -> deleteEdge(EdgeKey.of((Edge) Objects.requireNonNull(row[0]))));
    deleteNodeKeepingEdges(id);
  }

  private void apply(Mutation mutation, WriteRule rule) {
    overlay.change(
        mutation.record,
        current -> {
          applier.begin(current);
          applier.apply(mutation, rule);
          Packed after = applier.current();
          if (after != null && after.values.length() > Limits.ROW_BYTES) {
            throw Rejection.badValue(packer.describe(after) + " would be over 64 MiB; split it");
          }
          return after;
        });
  }

  /** Commits, and reports what was read and what came of it. */
  public Report commit(EditAccount account) {
    long written = System.nanoTime();
    overlay.flush();
    return account.commit(transaction, schema, cuts.sum(), written);
  }

  @Override
  public void close() {
    overlay.close();
  }
}
