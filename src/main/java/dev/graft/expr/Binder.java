package dev.graft.expr;

import dev.graft.graph.text.ValueFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Says what the names in an expression stand for. It is asked while compiling, never later. */
@FunctionalInterface
public interface Binder<C> {
  /** Reads a path such as {@code [row, age]}. Throws the caller's own error for an unknown one. */
  Evaluator<C> name(List<String> path);

  /** Takes over a call such as {@code id(vertex)}, or returns null to leave it to the language. */
  default @Nullable Evaluator<C> call(Expr.Call call) {
    return null;
  }

  /** The decimal mark and the zone by which casts read text. */
  default ValueFormat format() {
    return ValueFormat.DEFAULT;
  }

  /** Whether a timestamp that meets an int in an operator stands for its seconds, as in nGQL. */
  default boolean timestampsAreSeconds() {
    return false;
  }
}
