package dev.graft.expr;

import org.jspecify.annotations.Nullable;

/**
 * A compiled expression. It holds no state, so threads may share it.
 *
 * @param <C> where the names get their values
 */
@FunctionalInterface
public interface Evaluator<C> {
  /**
   * The value of the expression.
   *
   * @throws dev.graft.graph.Rejection with code {@code bad-expression} if it has none
   */
  @Nullable Object evaluate(C context);

  /** Whether a condition holds. Null does not; a value that is not a bool is rejected. */
  default boolean isTrue(C context) {
    Object value = evaluate(context);
    return value != null && Operations.truth(value);
  }
}
