package dev.graft.script.gql;

import dev.graft.expr.SyntaxErrors;
import dev.graft.graph.Edge;
import dev.graft.graph.Node;
import dev.graft.script.edit.EdgeKey;
import dev.graft.script.edit.GraphEditor;
import dev.graft.script.edit.Held;
import dev.graft.script.gql.GqlParser.DeleteContext;
import dev.graft.script.gql.GqlParser.IdentifierContext;
import java.util.ArrayList;
import java.util.List;

/** A {@code DELETE}. The edges of all matches go before any node does. */
final class Delete {
  private final List<Integer> targets = new ArrayList<>();
  private final boolean detach;
  private final boolean keepEdges;

  Delete(DeleteContext clause, Variables variables) {
    detach = clause.DETACH() != null;
    keepEdges = clause.KEEP() != null;
    if (detach && keepEdges) {
      throw SyntaxErrors.at(clause.start, "DETACH and KEEP EDGES exclude each other; keep one");
    }
    for (IdentifierContext name : clause.identifier()) {
      targets.add(variables.bound(name));
    }
  }

  void write(Held matches, GraphEditor graph) {
    matches.forEach(
        match -> {
          for (int target : targets) {
            if (match[target] instanceof Edge edge) {
              graph.deleteEdge(EdgeKey.of(edge));
            }
          }
        });
    matches.forEach(
        match -> {
          for (int target : targets) {
            if (match[target] instanceof Node node) {
              deleteNode(node.id(), graph);
            }
          }
        });
  }

  private void deleteNode(String id, GraphEditor graph) {
    if (keepEdges) {
      graph.deleteNodeKeepingEdges(id);
    } else {
      graph.deleteNode(id, detach);
    }
  }
}
