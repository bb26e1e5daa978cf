package dev.graft.script.ngql;

import dev.graft.expr.Evaluator;
import dev.graft.graph.Entity;
import dev.graft.script.edit.EdgeKey;
import dev.graft.script.edit.Ids;
import dev.graft.script.edit.Lookups;
import dev.graft.script.ngql.NgqlParser.EdgeContext;
import dev.graft.script.ngql.NgqlParser.EdgesContext;
import dev.graft.script.ngql.NgqlParser.ExpressionContext;
import dev.graft.script.ngql.NgqlParser.VidsContext;
import dev.graft.script.run.Scope;
import dev.graft.write.WriteRule;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A vertex, or an edge of some type, as a statement names it.
 *
 * @param to null for a vertex
 */
record Target(Evaluator<Scope> from, @Nullable Evaluator<Scope> to, Evaluator<Scope> rank) {
  static Target of(
      ExpressionContext from,
      @Nullable ExpressionContext to,
      @Nullable ExpressionContext rank,
      Reads constants) {
    return new Target(
        constants.compile(from.tree),
        to == null ? null : constants.compile(to.tree),
        rank == null ? scope -> 0L : constants.compile(rank.tree));
  }

  static Target of(EdgeContext edge, Reads constants) {
    return of(edge.source, edge.target, edge.rank, constants);
  }

  static List<Target> of(VidsContext vids, Reads constants) {
    return vids.expression().stream().map(vid -> of(vid, null, null, constants)).toList();
  }

  static List<Target> of(EdgesContext edges, Reads constants) {
    return edges.edge().stream().map(edge -> of(edge, constants)).toList();
  }

  String vertex(Scope scope) {
    return Space.id(from.evaluate(scope), scope.schema());
  }

  EdgeKey edge(String label, Scope scope) {
    String target = Space.id(Objects.requireNonNull(to).evaluate(scope), scope.schema());
    return new EdgeKey(null, label, vertex(scope), target, Ids.rank(rank.evaluate(scope)));
  }

  /** The vertex or the edge as it is now; the label is an edge's. */
  @Nullable Entity find(String label, Scope scope) {
    Lookups lookups = scope.graph().lookups();
    return to == null ? lookups.node(vertex(scope)) : lookups.edge(edge(label, scope));
  }

  /** Writes the vertex with those tags, or the edge with that one type. */
  void write(WriteRule rule, List<String> labels, Map<String, ?> values, Scope scope) {
    if (to == null) {
      scope.graph().writeNode(rule, vertex(scope), labels, values);
    } else {
      scope.graph().writeEdge(rule, edge(labels.get(0), scope), values);
    }
  }
}
