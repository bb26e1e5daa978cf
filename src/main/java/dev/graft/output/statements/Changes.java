package dev.graft.output.statements;

import dev.graft.graph.Change;
import dev.graft.graph.Edge;
import dev.graft.output.Difference;
import java.util.stream.StreamSupport;

/** A view of a diff's changes. */
final class Changes {
  private Changes() {}

  /** The edges that are created or updated. */
  static Iterable<Edge> edgesAfter(Difference difference) {
    return () ->
        StreamSupport.stream(difference.changes().spliterator(), false)
            .map(Change::after)
            .filter(Edge.class::isInstance)
            .map(Edge.class::cast)
            .iterator();
  }
}
