package dev.graft.expr;

import static dev.graft.expr.Evaluators.ofAll;
import static dev.graft.expr.Evaluators.ofOne;
import static dev.graft.expr.Evaluators.ofTwo;

import dev.graft.graph.ValueType;
import dev.graft.graph.text.ValueFormat;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns a tree into evaluators. */
final class Compilation<C> {
  private final Binder<C> binder;

  Compilation(Binder<C> binder) {
    this.binder = binder;
  }

  Evaluator<C> compile(Expr expr) {
    if (expr instanceof Expr.Literal literal) {
      return new Evaluators.Constant<>(literal.value());
    }
    if (expr instanceof Expr.Name name) {
      return binder.name(name.path());
    }
    if (expr instanceof Expr.Binary binary) {
      return binary(binary.operator(), compile(binary.left()), compile(binary.right()));
    }
    if (expr instanceof Expr.Unary unary) {
      return unary(unary.operator(), compile(unary.operand()));
    }
    if (expr instanceof Expr.Call call) {
      return call(call);
    }
    if (expr instanceof Expr.Case choice) {
      return choice(choice);
    }
    if (expr instanceof Expr.MapOf map) {
      List<String> keys = List.copyOf(map.members().keySet());
      return ofAll(compile(map.children()), values -> json(keys, values));
    }
    return ofAll(compile(expr.children()), items -> items);
  }

  private List<Evaluator<C>> compile(List<Expr> trees) {
    List<Evaluator<C>> evaluators = new ArrayList<>(trees.size());
    for (Expr tree : trees) {
      evaluators.add(compile(tree));
    }
    return evaluators;
  }

  private Evaluator<C> call(Expr.Call call) {
    Evaluator<C> callersOwn = binder.call(call);
    if (callersOwn != null) {
      return callersOwn;
    }
    return Builtin.called(call).over(compile(call.arguments()), binder.format());
  }

  private Evaluator<C> choice(Expr.Case choice) {
    Expr subject = choice.subject();
    return Evaluators.choice(
        subject == null ? null : compile(subject),
        compile(choice.conditions()),
        compile(choice.results()),
        compile(choice.otherwise()));
  }

  private Evaluator<C> unary(Operator operator, Evaluator<C> operand) {
    return switch (operator) {
      case NOT -> ofOne(operand, value -> !Operations.truth(value));
      case NEGATE -> ofOne(operand, value -> Arithmetic.negate(Operands.number(value, "-")));
      case IS_NULL -> context -> operand.evaluate(context) == null;
      default -> throw new IllegalArgumentException(operator + " takes two operands");
    };
  }

  private Evaluator<C> binary(Operator operator, Evaluator<C> left, Evaluator<C> right) {
    if (operator == Operator.AND || operator == Operator.OR) {
      return Evaluators.junction(left, right, operator == Operator.OR);
    }
    if (operator == Operator.IN && binder.timestampsAreSeconds()) {
      return ofTwo(left, right, (value, list) -> isAmong(value, Operands.list(list, "IN")));
    }
    if (operator == Operator.IN
        && right instanceof Evaluators.Constant<C> constant
        && constant.value() instanceof List<?> items) {
      return ofOne(left, ListFunctions.memberOf(items));
    }
    Evaluators.OfTwo function = function(operator);
    return binder.timestampsAreSeconds()
        ? ofTwo(left, right, (one, other) -> function.apply(beside(one, other), beside(other, one)))
        : ofTwo(left, right, function);
  }

  private static @Nullable Object isAmong(Object value, List<?> items) {
    Object first = items.isEmpty() ? null : items.get(0);
    return ListFunctions.has(items, first == null ? value : beside(value, first));
  }

  private static Object beside(Object value, Object other) {
    return value instanceof Instant instant && other instanceof Long
        ? (Object) instant.getEpochSecond()
        : value;
  }

  private static Evaluators.OfTwo function(Operator operator) {
    String name = operator.toString();
    return switch (operator) {
      case EQUAL -> Operations::equal;
      case NOT_EQUAL -> (left, right) -> !Operations.equal(left, right);
      case LESS -> (left, right) -> Operations.compare(left, right) < 0;
      case LESS_OR_EQUAL -> (left, right) -> Operations.compare(left, right) <= 0;
      case GREATER -> (left, right) -> Operations.compare(left, right) > 0;
      case GREATER_OR_EQUAL -> (left, right) -> Operations.compare(left, right) >= 0;
      case IN -> (left, right) -> ListFunctions.has(Operands.list(right, name), left);
      case STARTS_WITH ->
          (left, right) -> Operands.text(left, name).startsWith(Operands.text(right, name));
      case ENDS_WITH ->
          (left, right) -> Operands.text(left, name).endsWith(Operands.text(right, name));
      case CONTAINS ->
          (left, right) ->
              left instanceof List<?> items
                  ? ListFunctions.has(items, right)
                  : (Object) Operands.text(left, name).contains(Operands.text(right, name));
      case AT -> ListFunctions::at;
      case ADD -> Operations::add;
      case SUBTRACT, MULTIPLY, DIVIDE, REMAINDER ->
          (left, right) ->
              Arithmetic.apply(operator, Operands.number(left, name), Operands.number(right, name));
      default -> throw new IllegalArgumentException(operator + " takes one operand");
    };
  }

  private static Object json(List<String> keys, List<@Nullable Object> values) {
    Map<String, @Nullable Object> members = new HashMap<>();
    for (int i = 0; i < keys.size(); i++) {
      members.put(keys.get(i), values.get(i));
    }
    return Casts.cast(members, ValueType.JSON, ValueFormat.DEFAULT);
  }
}
