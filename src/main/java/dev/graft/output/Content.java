package dev.graft.output;

import dev.graft.graph.Edge;
import dev.graft.graph.Node;
import dev.graft.graph.Schema;

/**
 * What an export holds: the chosen part of one version, in the chosen order. The entities are
 * streamed, and may be walked more than once.
 */
public interface Content {
  Schema schema();

  Iterable<Node> nodes();

  Iterable<Edge> edges();

  /** Whether both ends of the edge are among {@link #nodes}. Cheap enough to ask of every edge. */
  boolean hasEndsOf(Edge edge);
}
