package dev.graft.script.ngql;

import dev.graft.expr.Evaluator;
import dev.graft.graph.Code;
import dev.graft.graph.Rejection;
import dev.graft.graph.Texts;
import dev.graft.script.run.Scope;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** NebulaGraph's own ways to write a date or a time: by its parts, and in a zone. */
final class NebulaTimes {
  private static final List<String> DATE_PARTS = List.of("year", "month", "day");
  private static final List<String> TIME_PARTS =
      List.of("hour", "minute", "second", "millisecond", "microsecond");

  private static final Pattern ZONED =
      Pattern.compile(
          "([0-9-]{10}T)?([0-9]{2}:[0-9:.]{2,15})(Z|[+-][0-9]{2}:[0-9]{2})?(?:\\[([^]]{1,60})])?");

  /** A time has no day, and there is no clock, so a zone has its offset of this day. */
  private static final String DAY_OF_TIMES = "2025-01-01T";

  private NebulaTimes() {}

  /** A time or a datetime that has an offset or a zone, in UTC; null for any other value. */
  static @Nullable Object inUtc(String type, @Nullable Object value) {
    Matcher parts = ZONED.matcher(value instanceof String text ? text : "");
    if (!parts.matches()
        || (parts.group(3) == null && parts.group(4) == null)
        || type.equals("time") != (parts.group(1) == null)) {
      return null;
    }
    try {
      String day = Objects.requireNonNullElse(parts.group(1), DAY_OF_TIMES);
      LocalDateTime local = LocalDateTime.parse(day + parts.group(2));
      ZoneId zone = ZoneId.of(parts.group(parts.group(4) != null ? 4 : 3));
      ZoneOffset offset =
          parts.group(3) != null ? ZoneOffset.of(parts.group(3)) : local.atZone(zone).getOffset();
      if (!zone.getRules().isValidOffset(local, offset)) {
        throw wrong(type, Texts.quote(parts.group()) + " is no time of that zone");
      }
      LocalDateTime utc = local.minusSeconds(offset.getTotalSeconds());
      return type.equals("time") ? utc.toLocalTime() : utc;
    } catch (DateTimeException e) {
      throw wrong(type, Texts.printable(String.valueOf(e.getMessage())));
    }
  }

  /** As in <code>date({year: 2024, month: 1, day: 31})</code>. */
  static Object ofParts(String type, Map<String, Evaluator<Scope>> parts, Scope scope) {
    Map<String, Integer> numbers = new HashMap<>(Map.of("month", 1, "day", 1));
    for (Map.Entry<String, Evaluator<Scope>> part : parts.entrySet()) {
      String name = part.getKey();
      boolean known =
          (!type.equals("time") && DATE_PARTS.contains(name))
              || (!type.equals("date") && TIME_PARTS.contains(name));
      if (!known
          || !(part.getValue().evaluate(scope) instanceof Long number)
          || number < 0
          || number > (name.equals("year") ? 9999 : 999)) {
        throw wrong(type, Texts.quote(name) + " is no part of it, or is out of range");
      }
      numbers.put(name, number.intValue());
    }
    try {
      Function<String, Integer> part = name -> numbers.getOrDefault(name, 0);
      LocalDate date = LocalDate.of(part.apply("year"), part.apply("month"), part.apply("day"));
      int micros = part.apply("millisecond") * 1000 + part.apply("microsecond");
      LocalTime time =
          LocalTime.of(
              part.apply("hour"), part.apply("minute"), part.apply("second"), micros * 1000);
      return type.equals("datetime") ? date.atTime(time) : type.equals("date") ? date : time;
    } catch (DateTimeException e) {
      throw wrong(type, String.valueOf(e.getMessage()));
    }
  }

  private static Rejection wrong(String type, String cause) {
    return new Rejection(Code.BAD_EXPRESSION, type + "(): " + cause + "; mend it");
  }
}
