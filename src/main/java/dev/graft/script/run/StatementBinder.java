package dev.graft.script.run;

import dev.graft.expr.Binder;
import dev.graft.expr.Evaluator;
import dev.graft.expr.Expr;
import dev.graft.expr.ExpressionException;
import dev.graft.expr.Expressions;
import dev.graft.graph.Texts;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Compiles the expressions of a statement; each dialect says what its names stand for. */
public abstract class StatementBinder implements Binder<Scope> {
  private static final Set<String> AGGREGATES =
      Set.of("count", "sum", "avg", "min", "max", "collect", "collect_list", "collect_set", "std");

  private static final Pattern UNSTEADY =
      Pattern.compile("now|today|current_.*|rand(om|32|64)?|uuid");

  private final int literals;
  private Expr compiling = new Expr.Literal(null);

  /** For a statement whose template has that many placeholders. */
  protected StatementBinder(int literals) {
    this.literals = literals;
  }

  /** The name's evaluator, or null if it is not bound. */
  protected abstract @Nullable Evaluator<Scope> variable(List<String> path);

  /** What to write instead of a name that is not bound. */
  protected abstract String cure();

  /** The evaluator of one of the dialect's own functions, else null. */
  protected abstract @Nullable Evaluator<Scope> function(Expr.Call call);

  public final Evaluator<Scope> compile(Expr expression) {
    Expr outer = compiling;
    compiling = expression;
    Evaluator<Scope> evaluator = Expressions.compile(expression, this);
    compiling = outer;
    return evaluator;
  }

  @Override
  public final Evaluator<Scope> name(List<String> path) {
    String first = path.get(0);
    if (literals > 0 && path.size() == 1 && first.matches("\\$[0-9]+")) {
      int index = Integer.parseInt(first.substring(1));
      return scope -> scope.literal(index);
    }
    Evaluator<Scope> evaluator = variable(path);
    if (evaluator == null) {
      Expr.Name place = find(path);
      throw new ExpressionException(
          Texts.quote(String.join(".", path)) + " is not bound; " + cure(),
          place.line(),
          place.column());
    }
    return evaluator;
  }

  @Override
  public final @Nullable Evaluator<Scope> call(Expr.Call call) {
    if (AGGREGATES.contains(call.function())) {
      throw new ExpressionException(
          Syntax.notCovered("aggregates such as " + call.function() + "()"),
          call.line(),
          call.column());
    }
    if (UNSTEADY.matcher(call.function()).matches()) {
      throw new ExpressionException(
          "there is no function "
              + Texts.quote(call.function())
              + "; graft has no clock and no randomness, so write the value itself",
          call.line(),
          call.column());
    }
    return function(call);
  }

  private Expr.Name find(List<String> path) {
    Deque<Expr> left = new ArrayDeque<>(List.of(compiling));
    while (true) {
      Expr next = left.removeFirst();
      if (next instanceof Expr.Name name && name.path().equals(path)) {
        return name;
      }
      left.addAll(next.children());
    }
  }
}
