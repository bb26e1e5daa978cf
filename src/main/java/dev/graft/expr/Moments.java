package dev.graft.expr;

import dev.graft.graph.ValueType;
import dev.graft.graph.text.ValueFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import org.jspecify.annotations.Nullable;

/** Orders dates and times. A date is its midnight, and a datetime is in UTC. */
final class Moments {
  private Moments() {}

  /** Text beside a date or a time is read as one. */
  static int compare(Object left, Object right) {
    if (left instanceof String text && right instanceof Temporal) {
      return compare(readLike(right, text), right);
    }
    if (left instanceof Temporal && right instanceof String text) {
      return compare(left, readLike(left, text));
    }
    if (left instanceof LocalTime first && right instanceof LocalTime second) {
      return first.compareTo(second);
    }
    Instant first = instant(left);
    Instant second = instant(right);
    if (first == null || second == null) {
      throw Operations.mismatch("compare", left, right);
    }
    return first.compareTo(second);
  }

  private static Object readLike(Object other, String text) {
    ValueType type = other instanceof LocalTime ? ValueType.TIME : ValueType.TIMESTAMP;
    return Casts.cast(text, type, ValueFormat.DEFAULT);
  }

  /** The value's place on the time line, or null if it has none. */
  private static @Nullable Instant instant(Object value) {
    if (value instanceof LocalDate date) {
      return date.atStartOfDay().toInstant(ZoneOffset.UTC);
    }
    if (value instanceof LocalDateTime dateTime) {
      return dateTime.toInstant(ZoneOffset.UTC);
    }
    return value instanceof Instant instant ? instant : null;
  }
}
