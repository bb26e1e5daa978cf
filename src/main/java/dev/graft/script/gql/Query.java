package dev.graft.script.gql;

import dev.graft.script.edit.GraphEditor;
import dev.graft.script.edit.Held;
import dev.graft.script.gql.GqlParser.ColumnContext;
import dev.graft.script.gql.GqlParser.QueryContext;
import dev.graft.script.run.Columns;
import dev.graft.script.run.Scope;
import dev.graft.script.run.Session;
import dev.graft.script.run.Statement;
import dev.graft.script.run.Syntax;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement that matches, writes and returns. It finds all its matches before it writes. */
final class Query implements Statement {
  private final Variables variables;
  private final Match match;
  private final @Nullable Insert insert;
  private final Changes changes;
  private final @Nullable Delete delete;
  private final Columns columns = new Columns(false);
  private final int matched;

  Query(QueryContext query, int literals) {
    variables = new Variables(literals);
    match = new Match(query.match(), variables);
    matched = variables.count();
    insert = query.insert() == null ? null : new Insert(query.insert(), variables);
    changes = new Changes(query.change(), variables);
    delete = query.delete() == null ? null : new Delete(query.delete(), variables);
    if (query.yielded() != null) {
      for (ColumnContext column : query.yielded().column()) {
        columns.add(
            column.key() != null ? column.key().value : Syntax.source(column.expression()),
            variables.compile(column.expression().tree));
      }
    }
  }

  @Override
  public void run(Session session) {
    Scope scope = new Scope(session, variables.count());
    List<List<@Nullable Object>> rows = new ArrayList<>();
    if (matched == 0) {
      write(scope, rows);
    } else {
      Held matches = session.graph().hold();
      match.forEach(scope, () -> matches.add(scope.entities));
      if (delete != null) {
        delete.write(matches, session.graph());
      }
      matches.forEach(
          entities -> {
            GraphEditor.stopIfInterrupted();
            System.arraycopy(entities, 0, scope.entities, 0, entities.length);
            write(scope, rows);
          });
    }
    columns.give(session, rows, GqlNotation::ofCell);
  }

  private void write(Scope scope, List<List<@Nullable Object>> rows) {
    if (insert != null) {
      insert.write(scope);
    }
    changes.write(scope);
    if (!columns.isEmpty()) {
      scope.refresh();
    }
    columns.addRow(scope, rows);
  }
}
