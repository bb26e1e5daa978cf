package dev.graft.output.neo4j;

import dev.graft.graph.Values;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.Locale;

/** The types of the single values that come out of {@link Conversion}. */
enum HeldType {
  STRING(String.class),
  LONG(Long.class),
  DOUBLE(Double.class),
  BOOLEAN(Boolean.class),
  DATE(LocalDate.class),
  LOCALTIME(LocalTime.class),
  LOCALDATETIME(LocalDateTime.class),
  DATETIME(OffsetDateTime.class);

  private final Class<?> javaType;

  HeldType(Class<?> javaType) {
    this.javaType = javaType;
  }

  static HeldType of(Object value) {
    for (HeldType type : values()) {
      if (type.javaType.isInstance(value)) {
        return type;
      }
    }
    throw new IllegalArgumentException("not a converted value: " + value.getClass().getName());
  }

  /** The text from which both Cypher and neo4j-admin read the value. */
  static String text(Object value) {
    return Values.text(value instanceof OffsetDateTime moment ? moment.toInstant() : value);
  }

  /** The type in a neo4j-admin header, which for dates and times is also Cypher's function. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
