package dev.graft.script.ngql;

import dev.graft.expr.Evaluator;
import dev.graft.expr.SyntaxErrors;
import dev.graft.graph.Kind;
import dev.graft.graph.Rejection;
import dev.graft.graph.Schema;
import dev.graft.graph.Texts;
import dev.graft.graph.Type;
import dev.graft.script.edit.Rules;
import dev.graft.script.ngql.NgqlParser.ColumnsContext;
import dev.graft.script.ngql.NgqlParser.EdgeRowContext;
import dev.graft.script.ngql.NgqlParser.ExpressionListContext;
import dev.graft.script.ngql.NgqlParser.InsertEdgeContext;
import dev.graft.script.ngql.NgqlParser.InsertVertexContext;
import dev.graft.script.ngql.NgqlParser.VertexRowContext;
import dev.graft.script.run.Scope;
import dev.graft.script.run.Session;
import dev.graft.script.run.Statement;
import dev.graft.write.WriteRule;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An {@code INSERT VERTEX} or an {@code INSERT EDGE}. */
final class Insert implements Statement {
  /** A label, and the properties listed for it; null stands for all, in declared order. */
  private record Listed(String label, @Nullable List<String> names) {}

  private record Row(Target target, List<Evaluator<Scope>> values) {}

  private record Column(String storedName, Type type) {}

  private final Kind kind;
  private final WriteRule rule;
  private final List<Listed> listed = new ArrayList<>();
  private final List<String> labels = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();

  /** The columns under the schema that the statement last ran with. */
  private List<Column> columns = List.of();

  private @Nullable Schema resolvedFor;

  private Insert(Kind kind, boolean ifNotExists, List<ColumnsContext> written) {
    this.kind = kind;
    rule = ifNotExists ? Rules.INSERT_IF_ABSENT : Rules.OVERWRITE;
    for (ColumnsContext one : written) {
      List<String> names = one.names.stream().map(name -> name.value).toList();
      if (labels.contains(one.label.value) || new HashSet<>(names).size() < names.size()) {
        throw SyntaxErrors.at(one.start, "this tag, or a property of it, is given twice; keep one");
      }
      labels.add(one.label.value);
      listed.add(new Listed(one.label.value, one.LPAREN() == null ? null : names));
    }
  }

  static Insert of(InsertVertexContext statement, Reads constants) {
    Insert insert = new Insert(Kind.NODE, statement.ifNotExists() != null, statement.columns());
    for (VertexRowContext row : statement.vertexRow()) {
      insert.add(
          Target.of(row.expression(), null, null, constants), row.expressionList(), constants);
    }
    return insert;
  }

  static Insert of(InsertEdgeContext statement, Reads constants) {
    Insert insert =
        new Insert(Kind.RANKED_EDGE, statement.ifNotExists() != null, List.of(statement.columns()));
    for (EdgeRowContext row : statement.edgeRow()) {
      insert.add(Target.of(row.edge(), constants), row.expressionList(), constants);
    }
    return insert;
  }

  private void add(Target target, ExpressionListContext values, Reads constants) {
    rows.add(new Row(target, values.items.stream().map(constants::compile).toList()));
  }

  @Override
  public void run(Session session) {
    Scope scope = new Scope(session, 0);
    resolve(scope.schema());
    for (Row row : rows) {
      if (row.values.size() != columns.size()) {
        throw Rejection.badValue(
            "a row has %s where %s are listed; give one for each"
                .formatted(Texts.count(row.values.size(), "value"), columns.size()));
      }
      Map<String, @Nullable Object> values = new HashMap<>();
      for (int i = 0; i < columns.size(); i++) {
        Column column = columns.get(i);
        values.put(
            column.storedName, Space.valueFor(column.type, row.values.get(i).evaluate(scope)));
      }
      row.target.write(rule, labels, values, scope);
    }
  }

  @SuppressWarnings("ReferenceEquality") // comparing whole schemas would cost more than the row
  private void resolve(Schema schema) {
    if (schema == resolvedFor) {
      return;
    }
    List<Column> resolved = new ArrayList<>();
    for (Listed one : listed) {
      Collection<String> all = Space.declared(schema, kind, one.label).keySet();
      for (String name : one.names != null ? one.names : all) {
        Type type = Space.typeOf(schema, kind, one.label, name);
        resolved.add(new Column(schema.storedName(kind, one.label, name), type));
      }
    }
    columns = resolved;
    resolvedFor = schema;
  }
}
