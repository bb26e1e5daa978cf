package dev.graft.script.edit;

import dev.graft.graph.Entity;
import dev.graft.graph.Json;
import dev.graft.graph.JsonText;
import dev.graft.graph.Limits;
import dev.graft.graph.Rejection;
import dev.graft.graph.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns what an expression or a program gives into a value that a property can hold. */
public final class Storable {
  private Storable() {}

  /** The value, with small ints widened and maps as JSON; else a {@link Rejection}. */
  public static @Nullable Object of(@Nullable Object value) {
    return value instanceof String || value instanceof Long ? value : of(value, Limits.JSON_DEPTH);
  }

  private static @Nullable Object of(@Nullable Object value, int levels) {
    if (value instanceof List<?> items) {
      if (levels == 0) {
        throw Rejection.badValue(
            "a list is nested over " + Limits.JSON_DEPTH + " deep; flatten it");
      }
      List<@Nullable Object> stored = new ArrayList<>(items.size());
      for (Object item : items) {
        stored.add(of(item, levels - 1));
      }
      return stored;
    }
    if (value instanceof Integer || value instanceof Short || value instanceof Byte) {
      return ((Number) value).longValue();
    }
    if (value instanceof Entity entity) {
      throw Rejection.badValue("a property cannot hold " + entity.describe() + "; store its id");
    }
    if ((value instanceof Double || value instanceof Float)
        && !Double.isFinite(((Number) value).doubleValue())) {
      throw Rejection.badValue(value + " is not a number that a property can hold; use null");
    }
    return value instanceof Map<?, ?> members ? Json.parse(JsonText.of(members)) : known(value);
  }

  private static @Nullable Object known(@Nullable Object value) {
    try {
      return ValueType.of(value) == ValueType.NULL ? null : value;
    } catch (IllegalArgumentException unknown) {
      throw Rejection.badValue(unknown.getMessage() + "; convert it first");
    }
  }
}
