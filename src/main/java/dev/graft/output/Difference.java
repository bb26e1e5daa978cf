package dev.graft.output;

import dev.graft.graph.Change;
import dev.graft.graph.Edge;
import dev.graft.graph.Schema;

/** What a diff script has to do: the way from one version to another. */
public interface Difference {
  Schema schemaBefore();

  Schema schemaAfter();

  /** The changes to nodes, then those to edges. They are streamed, and may be walked again. */
  Iterable<Change> changes();

  /** Whether both ends of the edge are nodes of the version that the script leads to. */
  boolean hasEndsOf(Edge edge);

  /** Whether the version that the script leads to has an edge at a node that the script deletes. */
  boolean strandsEdges();
}
