package dev.graft.script.ngql;

import dev.graft.expr.SyntaxErrors;
import dev.graft.graph.Entity;
import dev.graft.graph.Kind;
import dev.graft.graph.Node;
import dev.graft.graph.Schema;
import dev.graft.script.ngql.NgqlParser.FetchContext;
import dev.graft.script.ngql.NgqlParser.FetchedContext;
import dev.graft.script.run.Columns;
import dev.graft.script.run.Scope;
import dev.graft.script.run.Session;
import dev.graft.script.run.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A {@code FETCH PROP}. What is absent gives no row. */
final class Fetch implements Statement {
  private final List<String> labels;
  private final List<Target> targets = new ArrayList<>();
  private final Reads reads;
  private final Columns columns;

  Fetch(FetchContext statement, int literals) {
    labels = NgqlStatements.namesOf(statement.labels());
    boolean edges = statement.fetched(0).target != null;
    if (edges && labels.size() != 1) {
      throw SyntaxErrors.at(statement.labels().start, "a FETCH of edges names one edge type");
    }
    Reads constants = Reads.constants(literals);
    for (FetchedContext one : statement.fetched()) {
      if ((one.target != null) != edges) {
        throw SyntaxErrors.at(one.start, "a FETCH reads vertices or edges, not both; split it");
      }
      targets.add(Target.of(one.source, one.target, one.rank, constants));
    }
    reads = new Reads(edges ? Reads.Subject.EDGE : Reads.Subject.FETCHED_VERTEX, labels, literals);
    columns = reads.columns(statement.yielded());
    if (columns.isEmpty()) {
      columns.add(edges ? "edges_" : "vertices_", scope -> scope.entity(0));
    }
  }

  @Override
  public void run(Session session) {
    Scope scope = new Scope(session, 1);
    reads.check(scope.schema());
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (Target target : targets) {
      Entity found = target.find(labels.isEmpty() ? "" : labels.get(0), scope);
      if (found instanceof Node node && !labels.isEmpty()) {
        found = withNamedTags(node, scope.schema());
      }
      if (found != null) {
        scope.entities[0] = found;
        columns.addRow(scope, rows);
      }
    }
    columns.give(session, rows, new NgqlNotation(scope.schema())::of);
  }

  private @Nullable Node withNamedTags(Node node, Schema schema) {
    List<String> tags = node.labels().stream().filter(labels::contains).toList();
    Map<String, Object> properties = new HashMap<>();
    for (String tag : tags) {
      Space.properties(node, tag, schema)
          .forEach(
              (name, value) -> {
                if (value != null) {
                  properties.put(schema.storedName(Kind.NODE, tag, name), value);
                }
              });
    }
    return tags.isEmpty() ? null : new Node(node.id(), tags, properties);
  }
}
