package dev.graft.script.run;

import dev.graft.expr.Evaluator;
import dev.graft.graph.Result;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The columns of a {@code RETURN} or a {@code YIELD}; a statement without one has none. */
public final class Columns {
  private final List<String> names = new ArrayList<>();
  private final List<Evaluator<Scope>> values = new ArrayList<>();
  private final boolean distinct;

  public Columns(boolean distinct) {
    this.distinct = distinct;
  }

  public void add(String name, Evaluator<Scope> value) {
    names.add(name);
    values.add(value);
  }

  public boolean isEmpty() {
    return names.isEmpty();
  }

  /** Adds the row of the scope's entities, if there are columns. */
  public void addRow(Scope scope, List<List<@Nullable Object>> rows) {
    if (!isEmpty()) {
      List<@Nullable Object> row = new ArrayList<>(values.size());
      for (Evaluator<Scope> value : values) {
        row.add(value.evaluate(scope));
      }
      rows.add(Collections.unmodifiableList(row));
    }
  }

  /** Makes the rows the statement's result, if there are columns. */
  public void give(
      Session session,
      List<List<@Nullable Object>> rows,
      Function<@Nullable Object, String> notation) {
    if (!isEmpty()) {
      List<List<@Nullable Object>> kept = distinct ? rows.stream().distinct().toList() : rows;
      session.give(new Result(List.copyOf(names), Collections.unmodifiableList(kept), notation));
    }
  }
}
