package dev.graft.output.neo4j;

import dev.graft.graph.Change;
import dev.graft.graph.Edge;
import dev.graft.graph.Node;
import dev.graft.output.Difference;
import java.util.function.Consumer;

/** The way from another version of the store. */
final class VersionDelta implements Delta {
  private final Difference difference;
  private final Conversion conversion;
  private final boolean mayHaveDangled;
  private boolean createsNodes;
  private boolean deletesNodes;

  /**
   * Reads nothing yet.
   *
   * @param mayHaveDangled false if the other version is known to have no dangling edge, which saves
   *     a scan of all edges
   */
  VersionDelta(Difference difference, Conversion conversion, boolean mayHaveDangled) {
    this.difference = difference;
    this.conversion = conversion;
    this.mayHaveDangled = mayHaveDangled;
  }

  @Override
  public void writtenNodes(Consumer<Change> action) {
    nodeChanges(
        change -> {
          createsNodes |= change.before() == null;
          deletesNodes |= change.after() == null;
          if (change.after() != null) {
            action.accept(conversion.of(change));
          }
        });
  }

  @Override
  public void edges(Consumer<Change> action) {
    for (Change change : difference.changes()) {
      if (change.entity() instanceof Edge edge) {
        if (change.after() == null || conversion.admits(edge, difference::hasEndsOf)) {
          action.accept(conversion.of(change));
        } else if (change.before() != null) {
          action.accept(conversion.of(new Change(change.before(), null)));
        }
      }
    }
  }

  @Override
  public void edgesMadeWhole(Consumer<Change> action) {
    if (mayHaveDangled && createsNodes) {
      difference.forEachEdgeMadeWhole(edge -> action.accept(new Change(null, conversion.of(edge))));
    }
  }

  @Override
  public void deletedNodes(Consumer<Change> action) {
    if (deletesNodes) {
      nodeChanges(
          change -> {
            if (change.after() == null) {
              action.accept(conversion.of(change));
            }
          });
    }
  }

  private void nodeChanges(Consumer<Change> action) {
    for (Change change : difference.changes()) {
      if (!(change.entity() instanceof Node)) {
        return;
      }
      action.accept(change);
    }
  }
}
