package dev.graft.expr;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Looking into lists. */
final class ListFunctions {
  private ListFunctions() {}

  /** SQL's {@code in}: null if no item is the value and some item is null. */
  static @Nullable Boolean has(List<?> items, Object value) {
    boolean unknown = false;
    for (Object item : items) {
      if (item == null) {
        unknown = true;
      } else if (Operations.equal(value, item)) {
        return true;
      }
    }
    return unknown ? null : Boolean.FALSE;
  }

  /** {@link #has} for a fixed list, in constant time if all of it is text or all of it ints. */
  static Evaluators.OfOne memberOf(List<?> items) {
    Class<?> type = !items.isEmpty() && items.get(0) instanceof Long ? Long.class : String.class;
    for (Object item : items) {
      if (!type.isInstance(item)) {
        return value -> has(items, value);
      }
    }
    Set<?> members = new HashSet<>(items);
    return value -> type.isInstance(value) ? (Object) members.contains(value) : has(items, value);
  }

  /** An item by its position, from 0 or from the end if negative, or a member by its key. */
  static @Nullable Object at(Object container, Object key) {
    if (container instanceof Map<?, ?> members) {
      return members.get(Operands.text(key, "[]"));
    }
    List<?> items = Operands.list(container, "[]");
    long position = Operands.whole(key, "[]");
    long index = position < 0 ? items.size() + position : position;
    return index >= 0 && index < items.size() ? items.get((int) index) : null;
  }

  /** The least value for a sign of -1 and the greatest for 1, passing over nulls. */
  static @Nullable Object extreme(List<@Nullable Object> values, int sign) {
    Object best = null;
    for (Object value : values) {
      if (value != null
          && (best == null || Integer.signum(Operations.compare(value, best)) == sign)) {
        best = value;
      }
    }
    return best;
  }
}
