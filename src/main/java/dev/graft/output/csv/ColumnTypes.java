package dev.graft.output.csv;

import dev.graft.graph.Type;
import dev.graft.graph.ValueType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the type under which a mapping reads an open graph's values back as they were. */
final class ColumnTypes {
  /** Stands for the items of a list that has none yet. */
  private static final Type UNKNOWN = Type.of(ValueType.NULL);

  /** A list whose items keep the types that JSON gives them. */
  private static final Type MIXED = Type.of(ValueType.LIST);

  private ColumnTypes() {}

  static Type of(@Nullable Object value) {
    if (!(value instanceof List<?> items)) {
      return Type.of(ValueType.of(value));
    }
    Type shared = UNKNOWN;
    for (Object item : items) {
      shared = common(shared, of(item));
      if (shared == null) {
        return MIXED;
      }
    }
    return Type.listOf(shared);
  }

  /** The type that reads the values of both, or null if there is none. */
  static @Nullable Type common(Type left, Type right) {
    if (left.equals(right) || right.equals(UNKNOWN)) {
      return left;
    }
    if (left.equals(UNKNOWN)) {
      return right;
    }
    if (left.item() == null || right.item() == null) {
      return null;
    }
    Type item = common(left.item(), right.item());
    return item == null ? null : Type.listOf(item);
  }

  /** The type for a mapping to name, once all values have been seen. */
  static Type settled(Type type) {
    if (type.item() != null) {
      return Type.listOf(settled(type.item()));
    }
    return type.equals(UNKNOWN) ? Type.STRING : type;
  }
}
