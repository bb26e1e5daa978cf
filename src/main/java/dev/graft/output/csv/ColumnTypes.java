package dev.graft.output.csv;

import dev.graft.graph.Json;
import dev.graft.graph.Type;
import dev.graft.graph.ValueType;
import dev.graft.graph.Values;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the type under which a mapping reads an open graph's values back as they were. */
final class ColumnTypes {
  /** Stands for the items of a list that has none yet. */
  private static final Type UNKNOWN = Type.of(ValueType.NULL);

  /** A list whose items take the types that they naturally have in JSON. */
  private static final Type MIXED = Type.of(ValueType.LIST);

  private ColumnTypes() {}

  /** Null if no type reads it back. */
  static @Nullable Type of(@Nullable Object value) {
    if (!(value instanceof List<?> items)) {
      return Type.of(ValueType.of(value));
    }
    Type shared = UNKNOWN;
    for (Object item : items) {
      Type own = of(item);
      shared = own == null ? null : common(shared, own);
      if (shared == null) {
        return isNatural(value) ? MIXED : null;
      }
    }
    return listOf(shared);
  }

  /** The type that reads the values of both, or null if there is none. */
  static @Nullable Type common(Type left, Type right) {
    if (left.equals(right) || right.equals(UNKNOWN)) {
      return left;
    }
    if (left.equals(UNKNOWN)) {
      return right;
    }
    if (left.base() != ValueType.LIST || right.base() != ValueType.LIST) {
      return null;
    }
    Type item =
        left.item() == null || right.item() == null ? null : common(left.item(), right.item());
    if (item != null) {
      return listOf(item);
    }
    return isNaturalType(left) && isNaturalType(right) ? MIXED : null;
  }

  /** The type for a mapping to name, once all values have been seen. */
  static Type settled(Type type) {
    if (type.item() != null) {
      return Type.listOf(settled(type.item()));
    }
    return type.equals(UNKNOWN) ? Type.STRING : type;
  }

  private static Type listOf(Type item) {
    return item.equals(MIXED) ? MIXED : Type.listOf(item);
  }

  private static boolean isNaturalType(Type type) {
    return switch (type.base()) {
      case NULL, STRING, INT, DOUBLE, BOOL -> true;
      case LIST -> type.item() == null || isNaturalType(type.item());
      default -> false;
    };
  }

  private static boolean isNatural(@Nullable Object value) {
    if (value instanceof List<?> items) {
      return items.stream().allMatch(ColumnTypes::isNatural);
    }
    if (value instanceof Json json) {
      return json.text().startsWith("{");
    }
    if (value instanceof BigDecimal number) {
      return Values.text(number).matches("-?[0-9]+")
          && number.toBigInteger().bitLength() >= Long.SIZE;
    }
    return isNaturalType(Type.of(ValueType.of(value)));
  }
}
