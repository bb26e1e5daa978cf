package dev.graft.output;

import dev.graft.graph.Edge;
import dev.graft.store.Snapshot;
import org.jspecify.annotations.Nullable;

/** Tells whether a version has an edge's ends, at a cost that suits few questions and many. */
final class NodeLookup {
  /** A look-up decodes a page. After this many, reading all nodes once is the better bet. */
  private static final int MOST_LOOK_UPS = 2000;

  private final Snapshot graph;
  private final ScratchFile scratch;
  private @Nullable NodeIndex nodes;
  private int lookUps;

  NodeLookup(Snapshot graph, ScratchFile scratch) {
    this.graph = graph;
    this.scratch = scratch;
  }

  boolean hasEndsOf(Edge edge) {
    return hasNode(edge.from()) && hasNode(edge.to());
  }

  private boolean hasNode(String id) {
    if (nodes == null) {
      if (lookUps++ < MOST_LOOK_UPS) {
        return graph.node(id) != null;
      }
      nodes = NodeIndex.of(Records.nodesOf(graph), graph.hasher(), scratch);
    }
    return nodes.contains(id);
  }
}
