package dev.graft.graph;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Property values as Java objects; {@link ValueType} lists their classes. */
public final class Values {
  private Values() {}

  /** The value as text: what JSON prints for it, without quotes. */
  public static String text(Object value) {
    if (value instanceof String text) {
      return text;
    }
    return switch (ValueType.of(value)) {
      case DOUBLE -> NumberText.of((double) value);
      case FLOAT -> NumberText.of((float) value);
      case DECIMAL -> NumberText.of((BigDecimal) value);
      case TIME -> time((LocalTime) value);
      case DATETIME -> dateTime((LocalDateTime) value);
      case TIMESTAMP -> dateTime(LocalDateTime.ofInstant((Instant) value, ZoneOffset.UTC)) + "Z";
      case LIST -> JsonText.of((List<?>) value);
      default -> value.toString();
    };
  }

  /** The value and its type, for a message. */
  public static String describe(Object value) {
    return "the " + ValueType.of(value) + " " + Texts.quote(text(value));
  }

  /** The exact value of a number of any type. */
  public static BigDecimal exact(Number number) {
    if (number instanceof BigDecimal decimal) {
      return decimal;
    }
    // By its shortest digits: the double 0.1 means one tenth to the person who wrote it.
    return number instanceof Long whole ? BigDecimal.valueOf(whole) : new BigDecimal(text(number));
  }

  /** An unmodifiable copy with the keys in code point order. */
  public static <V> Map<String, V> sorted(Map<String, V> map) {
    Map<String, V> copy = new TreeMap<>(Texts.BY_CODE_POINT);
    copy.putAll(map);
    return Collections.unmodifiableMap(copy);
  }

  private static String dateTime(LocalDateTime value) {
    return value.toLocalDate() + "T" + time(value.toLocalTime());
  }

  private static String time(LocalTime value) {
    boolean wholeMinute = value.getSecond() == 0 && value.getNano() == 0;
    return wholeMinute ? value + ":00" : value.toString();
  }
}
