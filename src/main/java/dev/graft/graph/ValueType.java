package dev.graft.graph;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a value is. The tags are part of the store format and of the fingerprint. */
public enum ValueType {
  /** Only in a mutation, where it clears a property, and in a list. */
  NULL(0, Void.class),
  STRING(1, String.class),
  INT(2, Long.class),
  DOUBLE(3, Double.class),
  FLOAT(4, Float.class),
  DECIMAL(5, BigDecimal.class),
  BOOL(6, Boolean.class),
  DATE(7, LocalDate.class),
  TIME(8, LocalTime.class),
  DATETIME(9, LocalDateTime.class),
  TIMESTAMP(10, Instant.class),
  LIST(11, List.class),
  JSON(12, Json.class);

  private static final ValueType[] BY_TAG = values();

  private final int tag;
  private final Class<?> javaType;

  ValueType(int tag, Class<?> javaType) {
    this.tag = tag;
    this.javaType = javaType;
  }

  public int tag() {
    return tag;
  }

  public static ValueType ofTag(int tag) {
    return BY_TAG[tag];
  }

  /**
   * The type of a Java value.
   *
   * @throws IllegalArgumentException if a graph cannot hold values of that class
   */
  public static ValueType of(@Nullable Object value) {
    if (value == null) {
      return NULL;
    }
    for (ValueType type : BY_TAG) {
      if (type.javaType.isInstance(value)) {
        return type;
      }
    }
    throw new IllegalArgumentException("a graph cannot hold a " + value.getClass().getName());
  }

  public boolean isNumber() {
    return this == INT || this == DOUBLE || this == FLOAT || this == DECIMAL;
  }

  /** The name that mappings use. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
