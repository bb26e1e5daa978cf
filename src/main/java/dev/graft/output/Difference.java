package dev.graft.output;

import dev.graft.graph.Change;
import dev.graft.graph.Edge;
import dev.graft.graph.Schema;
import java.util.function.Consumer;

/** What a diff script has to do: the way from one version to another. */
public interface Difference {
  Schema schemaBefore();

  Schema schemaAfter();

  /** The changes to nodes, then those to edges. They are streamed, and may be walked again. */
  Iterable<Change> changes();

  /** Whether both ends of the edge are nodes of the version that the script leads to. */
  boolean hasEndsOf(Edge edge);

  /** Visits the edges of both versions that dangle only in the first. It reads all edges. */
  void forEachEdgeMadeWhole(Consumer<Edge> action);

  /** Whether the version that the script leads to has an edge at a node that the script deletes. */
  boolean strandsEdges();
}
