package dev.graft.expr;

import dev.graft.graph.Code;
import dev.graft.graph.Entity;
import dev.graft.graph.JsonText;
import dev.graft.graph.Rejection;
import dev.graft.graph.Texts;
import dev.graft.graph.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Ordering, equality and addition of values that are not null. Each throws a {@link Rejection} with
 * code {@code bad-expression} if the values do not go together.
 */
public final class Operations {
  private Operations() {}

  /** Orders numbers of any types by size, text by code point, and lists item by item. */
  public static int compare(Object left, Object right) {
    if (left instanceof Number first && right instanceof Number second) {
      return Arithmetic.compare(first, second);
    }
    if (left instanceof String first && right instanceof String second) {
      return Texts.compare(first, second);
    }
    return compareOthers(left, right);
  }

  private static int compareOthers(Object left, Object right) {
    if (left instanceof Boolean first && right instanceof Boolean second) {
      return Boolean.compare(first, second);
    }
    if (left instanceof List<?> first && right instanceof List<?> second) {
      return compareLists(first, second);
    }
    return Moments.compare(left, right);
  }

  private static int compareLists(List<?> left, List<?> right) {
    for (int i = 0; i < Math.min(left.size(), right.size()); i++) {
      Object first = left.get(i);
      Object second = right.get(i);
      int order =
          first == null || second == null
              ? Boolean.compare(first != null, second != null)
              : compare(first, second);
      if (order != 0) {
        return order;
      }
    }
    return Integer.compare(left.size(), right.size());
  }

  /** Whether the values are the same; the int 1 equals the double 1.0. */
  public static boolean equal(Object left, Object right) {
    if (left.getClass() == right.getClass() && !(left instanceof Number || left instanceof List)) {
      return left.equals(right);
    }
    return compare(left, right) == 0;
  }

  /** As {@link #equal}, but false if either is null. */
  public static boolean same(@Nullable Object left, @Nullable Object right) {
    return left != null && right != null && equal(left, right);
  }

  /** Adds numbers, and joins lists, or texts. */
  public static Object add(Object left, Object right) {
    if (left instanceof Number first && right instanceof Number second) {
      return Arithmetic.apply(Operator.ADD, first, second);
    }
    return join(left, right);
  }

  private static Object join(Object left, Object right) {
    if (left instanceof String first && right instanceof String second) {
      TextFunctions.checkLength((long) first.length() + second.length());
      return first.concat(second);
    }
    if (left instanceof List<?> first && right instanceof List<?> second) {
      TextFunctions.checkLength((long) first.size() + second.size());
      List<@Nullable Object> joined = new ArrayList<>(first);
      joined.addAll(second);
      return Collections.unmodifiableList(joined);
    }
    throw mismatch("add", left, right);
  }

  static boolean truth(Object value) {
    if (value instanceof Boolean truth) {
      return truth;
    }
    throw failure(describe(value) + " is not true or false; compare it, or cast it with bool()");
  }

  static Rejection mismatch(String verb, Object left, Object right) {
    return failure(
        "cannot "
            + verb
            + " "
            + describe(left)
            + " and "
            + describe(right)
            + "; cast one of them, as with int(), double() or string()");
  }

  /** Like {@link Values#describe}, but a statement's names may also stand for entities and maps. */
  static String describe(Object value) {
    return isCompound(value) ? Texts.quote(JsonText.of(value)) : Values.describe(value);
  }

  /** Whether the value holds other values, so that its text is JSON. */
  static boolean isCompound(Object value) {
    return value instanceof Entity || value instanceof Map || value instanceof List;
  }

  static Rejection failure(String reason) {
    return new Rejection(Code.BAD_EXPRESSION, reason);
  }
}
