package dev.graft.output;

import dev.graft.graph.Change;
import dev.graft.graph.Edge;
import dev.graft.graph.Node;
import dev.graft.graph.Packed;
import dev.graft.graph.Schema;
import dev.graft.graph.Slice;
import dev.graft.store.Snapshot;
import org.jspecify.annotations.Nullable;

/** The difference between two versions of one store. */
final class VersionPair implements Difference, AutoCloseable {
  /** A look-up decodes a page. After this many, reading all nodes once is the better bet. */
  private static final int MOST_LOOK_UPS = 2000;

  private final Snapshot before;
  private final Snapshot after;
  private final ScratchFile scratch = new ScratchFile();
  private @Nullable NodeIndex nodes;
  private int lookUps;

  VersionPair(Snapshot before, Snapshot after) {
    this.before = before;
    this.after = after;
  }

  @Override
  public Schema schemaBefore() {
    return schemaOf(before);
  }

  @Override
  public Schema schemaAfter() {
    return schemaOf(after);
  }

  private static Schema schemaOf(Snapshot graph) {
    return graph.version() == 0 ? Schema.OPEN : graph.schema();
  }

  @Override
  public Iterable<Change> changes() {
    return after.changesSince(before);
  }

  @Override
  public boolean hasEndsOf(Edge edge) {
    return hasNode(edge.from()) && hasNode(edge.to());
  }

  private boolean hasNode(String id) {
    if (nodes == null) {
      if (lookUps++ < MOST_LOOK_UPS) {
        return after.node(id) != null;
      }
      nodes = NodeIndex.of(Records.nodesOf(after), after.hasher(), scratch);
    }
    return nodes.contains(id);
  }

  @Override
  public boolean strandsEdges() {
    NodeIndex deleted = new NodeIndex(after.hasher(), scratch);
    for (Change change : changes()) {
      if (!(change.entity() instanceof Node node)) {
        break;
      }
      if (change.after() == null) {
        deleted.add(after.hasher().ofId(Slice.of(node.id())), 0);
      }
    }
    return !deleted.isEmpty() && hasEdgeAt(deleted);
  }

  private boolean hasEdgeAt(NodeIndex some) {
    Slice ends = new Slice();
    Slice id = new Slice();
    Records.Cursor edges = Records.edgesOf(after).open();
    for (Packed edge = edges.next(); edge != null; edge = edges.next()) {
      if (some.find(ends.set(edge.endpoints()).readSized(id)) != NodeIndex.ABSENT
          || some.find(ends.readSized(id)) != NodeIndex.ABSENT) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void close() {
    scratch.close();
  }
}
