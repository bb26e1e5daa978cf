package dev.graft.expr;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** Orders dates and times. A date is its midnight, and a datetime is in UTC. */
final class Moments {
  private Moments() {}

  static int compare(Object left, Object right) {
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

  /** The value's place on the time line, or null if it has none. */
  static @Nullable Instant instant(Object value) {
    if (value instanceof LocalDate date) {
      return date.atStartOfDay().toInstant(ZoneOffset.UTC);
    }
    if (value instanceof LocalDateTime dateTime) {
      return dateTime.toInstant(ZoneOffset.UTC);
    }
    return value instanceof Instant instant ? instant : null;
  }
}
