package dev.graft.script.gql;

import dev.graft.expr.SyntaxErrors;
import dev.graft.expr.Tokens;
import dev.graft.graph.Code;
import dev.graft.graph.Node;
import dev.graft.graph.Rejection;
import dev.graft.graph.Texts;
import dev.graft.graph.Type;
import dev.graft.graph.ValueType;
import dev.graft.script.edit.EdgeKey;
import dev.graft.script.edit.GraphEditor;
import dev.graft.script.edit.Ids;
import dev.graft.script.edit.Rules;
import dev.graft.script.gql.GqlParser.EdgeContext;
import dev.graft.script.gql.GqlParser.ElementContext;
import dev.graft.script.gql.GqlParser.IdentifierContext;
import dev.graft.script.gql.GqlParser.InsertContext;
import dev.graft.script.gql.GqlParser.NodeContext;
import dev.graft.script.gql.GqlParser.PathContext;
import dev.graft.script.gql.GqlParser.PropertiesContext;
import dev.graft.script.run.Scope;
import dev.graft.write.Mode;
import dev.graft.write.WriteRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An {@code INSERT}, an {@code INSERT OVERWRITE} or an {@code UPSERT} of paths. */
final class Insert {
  /** Writes a node, or reads a bound one, and returns its id; null where an edge names it. */
  private interface NodeStep {
    @Nullable String take(Scope scope);
  }

  private record EdgeStep(int variable, Content content, boolean pointsRight) {}

  private record Path(List<NodeStep> nodes, List<EdgeStep> edges) {}

  private final WriteRule rule;
  private final Variables variables;
  private final List<Path> paths = new ArrayList<>();

  Insert(InsertContext clause, Variables variables) {
    this.variables = variables;
    if (clause.UPSERT() != null) {
      rule = Rules.UPSERT;
    } else {
      rule = clause.OVERWRITE() != null ? Rules.OVERWRITE : Rules.INSERT_NEW;
    }
    for (PathContext path : clause.path()) {
      paths.add(compile(path.node(), path.edge()));
    }
  }

  /** In the order in which they are written: an edge comes after both its nodes. */
  private Path compile(List<NodeContext> nodes, List<EdgeContext> edges) {
    Path path = new Path(new ArrayList<>(), new ArrayList<>());
    for (int i = 0; i < nodes.size(); i++) {
      boolean named =
          (i > 0 && namesEnd(edges.get(i - 1), false))
              || (i < edges.size() && namesEnd(edges.get(i), true));
      ElementContext node = nodes.get(i).element();
      if (named && (node.getChildCount() > 0 || edges.size() > 1)) {
        throw SyntaxErrors.at(
            nodes.get(i).start, "an edge with _from or _to must stand alone, with () at that end");
      }
      path.nodes.add(named ? scope -> null : node(node));
      if (i > 0) {
        path.edges.add(edge(edges.get(i - 1)));
      }
    }
    return path;
  }

  /** Whether the edge's braces give the id of the node on that side of it. */
  private static boolean namesEnd(EdgeContext edge, boolean left) {
    Identity end = GqlStatements.pointsRight(edge) == left ? Identity.FROM : Identity.TO;
    PropertiesContext braces = edge.element() == null ? null : edge.element().properties();
    return braces != null
        && braces.property().stream()
            .map(each -> each.key() != null ? each.start.getText() : Tokens.text(each.start))
            .anyMatch(end.toString()::equals);
  }

  private NodeStep node(ElementContext node) {
    IdentifierContext name = node.identifier();
    if (name != null && node.getChildCount() == 1) {
      variables.bound(name);
      int variable = variables.declare(name, true);
      return scope -> ((Node) scope.entity(variable)).id();
    }
    Content content = contentOfNew(node, true);
    int variable = variables.declare(name, true);
    return scope -> writeNode(variable, content, scope);
  }

  private EdgeStep edge(EdgeContext edge) {
    ElementContext element = edge.element();
    if (element == null || element.labels() == null || element.labels().key().size() > 1) {
      throw SyntaxErrors.at(
          edge.start, "an edge that is written needs one label, as in -[:KNOWS]->");
    }
    Content content = contentOfNew(element, false);
    if (content.has(Identity.ID) && content.has(Identity.RANK)) {
      throw SyntaxErrors.at(edge.start, "an edge has an _id or a _rank, not both; keep one");
    }
    int variable = variables.declare(element.identifier(), false);
    return new EdgeStep(variable, content, GqlStatements.pointsRight(edge));
  }

  private Content contentOfNew(ElementContext element, boolean node) {
    IdentifierContext name = element.identifier();
    if (name != null && variables.find(name.value) >= 0) {
      throw SyntaxErrors.at(
          name.start,
          Texts.quote(name.value) + " is bound already; change it with SET, or use another name");
    }
    if (element.WHERE() != null) {
      throw SyntaxErrors.at(element.WHERE().getSymbol(), "WHERE belongs in a MATCH");
    }
    return Content.of(element.labels(), element.properties(), node, variables);
  }

  void write(Scope scope) {
    for (Path path : paths) {
      String left = path.nodes.get(0).take(scope);
      for (int i = 0; i < path.edges.size(); i++) {
        String right = path.nodes.get(i + 1).take(scope);
        EdgeStep edge = path.edges.get(i);
        writeEdge(edge, edge.pointsRight ? left : right, edge.pointsRight ? right : left, scope);
        left = right;
      }
    }
  }

  private String writeNode(int variable, Content content, Scope scope) {
    Type idType = scope.schema().idType();
    if (!content.has(Identity.ID) && idType.base() == ValueType.INT) {
      throw new Rejection(
          Code.MISSING_ID, "this graph's ids are ints, and a UUID is none; give _id");
    }
    String id = Ids.ofNode(idOf(content, scope), idType);
    scope.graph().writeNode(rule, id, content.labels(), content.values(scope));
    if (variables.isRead(variable)) {
      scope.entities[variable] = scope.graph().lookups().node(id);
    }
    return id;
  }

  private static @Nullable Object idOf(Content content, Scope scope) {
    return content.has(Identity.ID)
        ? content.value(Identity.ID, scope)
        : UUID.randomUUID().toString();
  }

  private void writeEdge(EdgeStep edge, @Nullable String from, @Nullable String to, Scope scope) {
    Content content = edge.content;
    Type idType = scope.schema().idType();
    EdgeKey ends =
        new EdgeKey(
            null,
            content.labels().get(0),
            from != null ? from : Ids.ofNode(content.value(Identity.FROM, scope), idType),
            to != null ? to : Ids.ofNode(content.value(Identity.TO, scope), idType),
            0);
    Map<String, @Nullable Object> values = content.values(scope);
    EdgeKey written = scope.graph().writeEdge(rule, identify(ends, content, values, scope), values);
    if (variables.isRead(edge.variable)) {
      scope.entities[edge.variable] = scope.graph().lookups().edge(written);
    }
  }

  private EdgeKey identify(EdgeKey ends, Content content, Map<String, ?> values, Scope scope) {
    GraphEditor graph = scope.graph();
    if (content.has(Identity.RANK)) {
      return ends.withRank(Ids.rank(content.value(Identity.RANK, scope)));
    }
    if (!content.has(Identity.ID) && graph.hasKey(values)) {
      return ends;
    }
    if (content.has(Identity.ID) || graph.schema().edgeIds()) {
      return ends.withId(Ids.of(idOf(content, scope)));
    }
    if (rule.mode() != Mode.INSERT) {
      throw GraphEditor.edgeIdsDisabled(
          "UPSERT and INSERT OVERWRITE cannot tell which edge is meant");
    }
    return graph.atFreeRank(ends);
  }
}
