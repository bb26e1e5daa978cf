package dev.graft.output.neo4j;

import dev.graft.graph.Change;
import dev.graft.graph.Edge;
import dev.graft.graph.Entity;
import dev.graft.graph.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * Cuts converted changes into batches for a destination. Between two calls of {@link #flush} it
 * takes either written nodes, or edges, or deleted nodes, and no entity twice.
 */
final class ChangeWriter {
  /** Keeps a batch of long values within the memory of both sides. */
  private static final long BATCH_BYTES = 8 << 20;

  private static final long BYTES_PER_VALUE = 24;

  private final Destination destination;
  private final int batchSize;
  private final boolean onlyCreates;
  private final Batch nodes = new Batch(this::sendNodes);
  private final Batch edges = new Batch(this::sendEdges);
  private final Batch deletedNodes = new Batch(this::sendDeletedNodes);
  private final Set<String> typesWithIds = new TreeSet<>();
  private final Set<String> indexedTypes = new HashSet<>();
  private boolean constrained;
  private boolean remnantsOpen;

  /**
   * Starts with no batch.
   *
   * @param onlyCreates vouches that the destination has none of the entities and runs no batch
   *     twice. Nothing is then looked for, and each index is built after its entities, in one go
   */
  ChangeWriter(Destination destination, int batchSize, boolean onlyCreates) {
    this.destination = destination;
    this.batchSize = batchSize;
    this.onlyCreates = onlyCreates;
  }

  void writeNode(Change change) {
    nodes.add(change);
  }

  void deleteNode(Change change) {
    deletedNodes.add(change);
  }

  /** Writes, moves or deletes an edge. */
  void changeEdge(Change change) {
    Edge before = (Edge) change.before();
    Edge after = (Edge) change.after();
    if (before != null && (after == null || !inOnePlace(before, after))) {
      edges.add(new Change(before, null));
      before = null;
    }
    if (after != null) {
      edges.add(new Change(before, after));
    }
  }

  static boolean inOnePlace(Edge one, Edge other) {
    return one.label().equals(other.label())
        && one.from().equals(other.from())
        && one.to().equals(other.to());
  }

  void flush() {
    nodes.send();
    edges.send();
    deletedNodes.send();
  }

  /** Sees to it that the ids of edges with this label have an index in the end. */
  void indexIdsOf(String type) {
    typesWithIds.add(type);
  }

  void finish() {
    flush();
    constrain();
    index();
    destination.sweep(Cypher.CLOSE_REMNANTS, List.of());
  }

  private void sendNodes(List<Change> changes) {
    if (onlyCreates) {
      destination.write(Statements.createNodes(changes));
      return;
    }
    constrain();
    if (!remnantsOpen) {
      destination.sweep(Cypher.OPEN_REMNANTS, List.of());
      remnantsOpen = true;
    }
    destination.write(Statements.mergeNodes(changes));
  }

  private void sendEdges(List<Change> changes) {
    constrain();
    for (Change change : changes) {
      if (change.entity() instanceof Edge edge && edge.id() != null) {
        indexIdsOf(edge.label());
      }
    }
    if (onlyCreates) {
      destination.write(Statements.createEdges(changes));
    } else {
      index();
      destination.write(Statements.mergeEdges(changes));
    }
  }

  private void sendDeletedNodes(List<Change> changes) {
    constrain();
    destination.sweep(Cypher.DETACH_NODES, Statements.nodeIds(changes));
    destination.write(Statements.deleteNodes(changes));
  }

  private void constrain() {
    if (!constrained) {
      destination.define(Cypher.UNIQUE_IDS);
      constrained = true;
    }
  }

  private void index() {
    if (indexedTypes.size() < typesWithIds.size()) {
      for (String type : typesWithIds) {
        if (indexedTypes.add(type)) {
          destination.define(Cypher.indexEdgeIds(type));
        }
      }
      destination.define(Cypher.AWAIT_INDEXES);
    }
  }

  private static long weight(Entity entity) {
    long bytes =
        entity instanceof Edge edge
            ? weight(edge.from()) + weight(edge.to()) + weight(String.valueOf(edge.id()))
            : weight(((Node) entity).id());
    for (Map.Entry<String, Object> property : entity.properties().entrySet()) {
      bytes += property.getKey().length() + weight(property.getValue());
    }
    return bytes;
  }

  private static long weight(Object value) {
    if (value instanceof List<?> items) {
      return items.stream().mapToLong(ChangeWriter::weight).sum();
    }
    return BYTES_PER_VALUE + (value instanceof String text ? text.length() : 0);
  }

  private final class Batch {
    private final Consumer<List<Change>> sender;
    private List<Change> changes = new ArrayList<>();
    private long bytes;

    Batch(Consumer<List<Change>> sender) {
      this.sender = sender;
    }

    void add(Change change) {
      changes.add(change);
      bytes += change.before() == null ? 0 : weight(change.before());
      bytes += change.after() == null ? 0 : weight(change.after());
      if (changes.size() >= batchSize || bytes >= BATCH_BYTES) {
        send();
      }
    }

    void send() {
      if (!changes.isEmpty()) {
        List<Change> full = changes;
        changes = new ArrayList<>();
        bytes = 0;
        sender.accept(full);
      }
    }
  }
}
