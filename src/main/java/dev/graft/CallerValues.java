package dev.graft;

import dev.graft.graph.Edge;
import dev.graft.graph.Entity;
import dev.graft.graph.Json;
import dev.graft.graph.Limits;
import dev.graft.graph.Node;
import dev.graft.graph.Rejection;
import dev.graft.graph.Texts;
import dev.graft.script.edit.Storable;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Holds entities from code to what a file could say, so that each can be exported and read again.
 */
final class CallerValues {
  private static final Instant FIRST =
      LocalDate.of(0, 1, 1).atStartOfDay().toInstant(ZoneOffset.UTC);
  private static final Instant END =
      LocalDate.of(10_000, 1, 1).atStartOfDay().toInstant(ZoneOffset.UTC);

  private CallerValues() {}

  /** Checks the ids and names, and returns the properties as they are stored; else a rejection. */
  static Map<String, @Nullable Object> of(Entity entity) {
    if (entity.labels().contains("") || entity.properties().containsKey("")) {
      throw Rejection.badValue(entity.describe() + " has an empty name; give it one");
    }
    if (entity instanceof Edge edge) {
      List.of(Objects.toString(edge.id(), ""), edge.from(), edge.to()).forEach(CallerValues::text);
    } else {
      text(((Node) entity).id());
    }
    entity.labels().forEach(CallerValues::text);
    Map<String, @Nullable Object> values = new HashMap<>();
    for (Map.Entry<String, Object> property : entity.properties().entrySet()) {
      try {
        values.put(text(property.getKey()), value(Storable.of(property.getValue())));
      } catch (Rejection rejection) {
        throw rejection.about("property " + Texts.quote(property.getKey()));
      }
    }
    return values;
  }

  /** UTF-8 would turn half of a character into a question mark, and so two ids into one. */
  static String text(String text) {
    for (int at = 0; at < text.length(); ) {
      int point = text.codePointAt(at);
      if (point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE) {
        throw Rejection.badValue(
            Texts.quote(text) + " holds half of a character; cut text between code points");
      }
      at += Character.charCount(point);
    }
    return text;
  }

  private static @Nullable Object value(@Nullable Object value) {
    if (value instanceof List<?> items) {
      List<@Nullable Object> checked = new ArrayList<>(items.size());
      items.forEach(item -> checked.add(value(item)));
      return checked;
    }
    if (value instanceof BigDecimal number) {
      checkDigits(number.stripTrailingZeros());
    } else if (value instanceof Instant instant) {
      checkYear(instant, value);
    } else if (value instanceof LocalDateTime dateTime) {
      checkYear(dateTime.toInstant(ZoneOffset.UTC), value);
    } else if (value instanceof LocalDate date) {
      checkYear(date.atStartOfDay().toInstant(ZoneOffset.UTC), value);
    } else if (value instanceof String string) {
      text(string);
    }
    return value instanceof Json json ? Json.parse(text(json.text())) : value;
  }

  private static void checkDigits(BigDecimal number) {
    long whole = (long) number.precision() - number.scale();
    if (Math.max(whole, Math.max(number.precision(), number.scale())) > Limits.NUMBER_DIGITS) {
      throw Rejection.badValue(
          "a decimal has at most " + Texts.count(Limits.NUMBER_DIGITS, "digit") + "; round it");
    }
  }

  private static void checkYear(Instant moment, Object value) {
    if (moment.isBefore(FIRST) || !moment.isBefore(END)) {
      throw Rejection.badValue(value + " is not in the years 0 to 9999; use null for 'never'");
    }
  }
}
