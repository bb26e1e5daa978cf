package dev.graft.expr;

import dev.graft.graph.Rejection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The shapes that a compiled expression is made of. A function of constants becomes a constant. */
final class Evaluators {
  /** Computes from one value that is not null. */
  interface OfOne {
    @Nullable Object apply(Object value);
  }

  /** Computes from two values that are not null. */
  interface OfTwo {
    @Nullable Object apply(Object left, Object right);
  }

  /** Computes from values that may be null. */
  interface OfAll {
    @Nullable Object apply(List<@Nullable Object> values);
  }

  record Constant<C>(@Nullable Object value) implements Evaluator<C> {
    @Override
    public @Nullable Object evaluate(C context) {
      return value;
    }
  }

  private Evaluators() {}

  static <C> Evaluator<C> ofOne(Evaluator<C> operand, OfOne function) {
    if (operand instanceof Constant<C> constant) {
      Object value = constant.value();
      return folded(() -> value == null ? null : function.apply(value));
    }
    return context -> {
      Object value = operand.evaluate(context);
      return value == null ? null : function.apply(value);
    };
  }

  static <C> Evaluator<C> ofTwo(Evaluator<C> left, Evaluator<C> right, OfTwo function) {
    if (right instanceof Constant<C> constant) {
      Object second = constant.value();
      return ofOne(left, first -> second == null ? null : function.apply(first, second));
    }
    return context -> {
      Object first = left.evaluate(context);
      Object second = right.evaluate(context);
      return first == null || second == null ? null : function.apply(first, second);
    };
  }

  static <C> Evaluator<C> ofAll(List<Evaluator<C>> operands, OfAll function) {
    List<@Nullable Object> constants = new ArrayList<>(operands.size());
    for (Evaluator<C> operand : operands) {
      if (!(operand instanceof Constant<C> constant)) {
        return context -> function.apply(values(operands, context));
      }
      constants.add(constant.value());
    }
    return folded(() -> function.apply(Collections.unmodifiableList(constants)));
  }

  private static <C> List<@Nullable Object> values(List<Evaluator<C>> operands, C context) {
    List<@Nullable Object> values = new ArrayList<>(operands.size());
    for (Evaluator<C> operand : operands) {
      values.add(operand.evaluate(context));
    }
    return Collections.unmodifiableList(values);
  }

  /** A constant that fails is rejected only when it is reached, as a branch may never be. */
  private static <C> Evaluator<C> folded(Computation computation) {
    try {
      return new Constant<>(computation.run());
    } catch (Rejection rejection) {
      return context -> {
        throw rejection;
      };
    }
  }

  private interface Computation {
    @Nullable Object run();
  }

  /**
   * SQL's {@code and} and {@code or}; the right side is not evaluated if the left one decides.
   *
   * @param decisive the value that decides alone: false for {@code and}, true for {@code or}
   */
  static <C> Evaluator<C> junction(Evaluator<C> left, Evaluator<C> right, boolean decisive) {
    return context -> {
      Object first = left.evaluate(context);
      if (first != null && Operations.truth(first) == decisive) {
        return first;
      }
      Object second = right.evaluate(context);
      boolean decides = second == null || Operations.truth(second) == decisive;
      return decides ? second : first;
    };
  }

  static <C> Evaluator<C> firstNotNull(List<Evaluator<C>> operands) {
    return context -> {
      Object value = null;
      for (int i = 0; value == null && i < operands.size(); i++) {
        value = operands.get(i).evaluate(context);
      }
      return value;
    };
  }

  /** The result beside the first test that is true, or that equals the subject if there is one. */
  static <C> Evaluator<C> choice(
      @Nullable Evaluator<C> subject,
      List<Evaluator<C>> tests,
      List<Evaluator<C>> results,
      Evaluator<C> otherwise) {
    return context -> {
      Object wanted = subject == null ? null : subject.evaluate(context);
      for (int i = 0; i < tests.size(); i++) {
        Evaluator<C> test = tests.get(i);
        if (subject == null
            ? test.isTrue(context)
            : Operations.same(wanted, test.evaluate(context))) {
          return results.get(i).evaluate(context);
        }
      }
      return otherwise.evaluate(context);
    };
  }
}
