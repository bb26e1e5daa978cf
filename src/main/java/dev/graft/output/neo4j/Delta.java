package dev.graft.output.neo4j;

import dev.graft.graph.Change;
import dev.graft.graph.Edge;
import dev.graft.graph.Node;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Converted changes that lead from one state of a database to the graph. */
interface Delta {
  /** The nodes that are new or changed. */
  void writtenNodes(Consumer<Change> action);

  /** An edge that now dangles comes as a deletion, if at all. */
  void edges(Consumer<Change> action);

  /** Only after {@link #writtenNodes}, which finds out whether there are any. */
  default void deletedNodes(Consumer<Change> action) {}

  /** Only after {@link #writtenNodes}: edges that dangled until one of those came. */
  default void edgesMadeWhole(Consumer<Change> action) {}

  /**
   * Sends the deltas, which all lead to the same graph. Each entity ends right if it was in the
   * state from which any one of them starts. Nodes are deleted last, when their edges have gone.
   *
   * @param watcher sees each change
   */
  static void send(List<Delta> deltas, ChangeWriter writer, Consumer<Change> watcher) {
    for (Delta delta : deltas) {
      delta.writtenNodes(watcher.andThen(writer::writeNode));
      writer.flush();
    }
    for (Delta delta : deltas) {
      delta.edges(watcher.andThen(writer::changeEdge));
      writer.flush();
      delta.edgesMadeWhole(watcher.andThen(writer::changeEdge));
      writer.flush();
    }
    for (Delta delta : deltas) {
      delta.deletedNodes(watcher.andThen(writer::deleteNode));
      writer.flush();
    }
  }

  /** The way from nothing. */
  record Whole(
      Iterable<Node> nodes, Iterable<Edge> allEdges, Predicate<Edge> hasEnds, Conversion conversion)
      implements Delta {
    @Override
    public void writtenNodes(Consumer<Change> action) {
      nodes.forEach(node -> action.accept(new Change(null, conversion.of(node))));
    }

    @Override
    public void edges(Consumer<Change> action) {
      for (Edge edge : allEdges) {
        if (conversion.admits(edge, hasEnds)) {
          action.accept(new Change(null, conversion.of(edge)));
        }
      }
    }
  }
}
