package dev.graft.write;

import dev.graft.expr.Operations;
import dev.graft.graph.Rejection;
import dev.graft.graph.Values;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** How a supplied value meets a stored one. */
public enum Merge {
  REPLACE,
  KEEP,
  MIN,
  MAX,
  UNION,
  SUM;

  Object combine(Object stored, Object supplied) {
    try {
      return switch (this) {
        case REPLACE -> supplied;
        case KEEP -> stored;
        case MIN -> Operations.compare(supplied, stored) < 0 ? supplied : stored;
        case MAX -> Operations.compare(supplied, stored) > 0 ? supplied : stored;
        case UNION -> union(stored, supplied);
        case SUM -> sum(stored, supplied);
      };
    } catch (Rejection cause) {
      throw Rejection.badValue(
          "merge: %s cannot join the stored value, %s, and %s: %s"
              .formatted(this, Values.describe(stored), Values.describe(supplied), cause.reason()));
    }
  }

  private static Object sum(Object stored, Object supplied) {
    if (stored instanceof Float left && supplied instanceof Float right) {
      if (Float.isInfinite(left + right)) {
        throw Rejection.badValue("the sum is too large for a float; use type double");
      }
      return left + right;
    }
    if (!(stored instanceof Number && supplied instanceof Number)) {
      throw Rejection.badValue("both must be numbers; give the property a numeric type");
    }
    return Operations.add(stored, supplied);
  }

  private static Object union(Object stored, Object supplied) {
    if (!(stored instanceof List<?> kept && supplied instanceof List<?> offered)) {
      throw Rejection.badValue("both must be lists; give the property a list type");
    }
    List<Object> items = new ArrayList<>(kept);
    Set<Object> seen = new HashSet<>(kept);
    for (Object item : offered) {
      if (seen.add(item)) {
        items.add(item);
      }
    }
    return items;
  }

  /** The name that mappings use. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
