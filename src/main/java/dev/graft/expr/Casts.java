package dev.graft.expr;

import dev.graft.graph.Json;
import dev.graft.graph.JsonText;
import dev.graft.graph.Rejection;
import dev.graft.graph.Type;
import dev.graft.graph.ValueType;
import dev.graft.graph.Values;
import dev.graft.graph.text.ValueFormat;
import dev.graft.graph.text.ValueParser;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import java.util.concurrent.atomic.LongAdder;

/** Turns a value into one of another type. Text is read as a mapping would read it. */
final class Casts {
  /** No cast is to a fixed string, so this never counts. */
  private static final LongAdder CUTS = new LongAdder();

  private static final ValueFormat EPOCH_SECONDS =
      new ValueFormat("epoch-seconds", '.', ZoneOffset.UTC);

  private Casts() {}

  static Object cast(Object value, ValueType type, ValueFormat format) {
    if (type == ValueType.STRING) {
      return Operations.isCompound(value) ? jsonText(value) : Values.text(value);
    }
    try {
      return value instanceof String text ? read(text, type, format) : convert(value, type, format);
    } catch (Rejection e) {
      throw Operations.failure(type + "(): " + e.reason());
    }
  }

  /** Quoting text that holds quotes doubles its backslashes, so nested casts can grow fast. */
  private static String jsonText(Object value) {
    String text = JsonText.of(value);
    TextFunctions.checkLength(text.length());
    return text;
  }

  private static Object read(String text, ValueType type, ValueFormat format) {
    return ValueParser.of(Type.of(type), format, CUTS).parse(text);
  }

  private static Object convert(Object value, ValueType type, ValueFormat format) {
    if (type == ValueType.JSON) {
      return Json.parse(jsonText(value));
    }
    if (value instanceof Number number && type != ValueType.TIME) {
      return fromNumber(number, type);
    }
    if (value instanceof Boolean truth && (type == ValueType.BOOL || type.isNumber())) {
      return fromNumber(truth ? 1L : 0L, type);
    }
    if (value instanceof LocalTime && type == ValueType.TIME) {
      return value;
    }
    if (value instanceof Instant instant) {
      return fromTimestamp(instant, type);
    }
    if (value instanceof LocalDate date) {
      return fromDateTime(date.atStartOfDay(), date, type, format);
    }
    if (value instanceof LocalDateTime dateTime) {
      return fromDateTime(dateTime, dateTime, type, format);
    }
    throw impossible(value, type);
  }

  private static Object fromNumber(Number number, ValueType type) {
    return switch (type) {
      case INT -> number instanceof Long ? number : (Object) truncated(number);
      case DOUBLE, FLOAT, DECIMAL -> Type.of(type).fit(number, CUTS);
      case BOOL -> read(Values.text(Values.exact(number)), type, ValueFormat.DEFAULT);
      default -> read(Values.text(number), type, EPOCH_SECONDS);
    };
  }

  private static long truncated(Number number) {
    BigInteger whole = Values.exact(number).toBigInteger();
    if (whole.bitLength() >= Long.SIZE) {
      throw Operations.failure(Operations.describe(number) + " is out of range; use decimal()");
    }
    return whole.longValue();
  }

  private static Object fromTimestamp(Instant instant, ValueType type) {
    return type == ValueType.INT
        ? (Object) instant.getEpochSecond()
        : fromDateTime(
            LocalDateTime.ofInstant(instant, ZoneOffset.UTC), instant, type, ValueFormat.DEFAULT);
  }

  private static Object fromDateTime(
      LocalDateTime local, Temporal original, ValueType type, ValueFormat format) {
    return switch (type) {
      case DATE -> local.toLocalDate();
      case TIME -> local.toLocalTime();
      case DATETIME -> local;
      case TIMESTAMP ->
          original instanceof Instant ? original : read(Values.text(local), type, format);
      default -> throw impossible(original, type);
    };
  }

  private static Rejection impossible(Object value, ValueType type) {
    return Operations.failure(Operations.describe(value) + " cannot be cast to " + type);
  }
}
