package dev.graft.graph;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The canonical bytes of a value: two values of one type are equal exactly when their bytes are.
 * Fingerprints and generated ids hash these bytes, so they can never change.
 */
public final class ValueCodec {
  /** The most decimal places of a double in its short form. */
  public static final int SHORT_DOUBLE_PLACES = 6;

  /** The digits of a short double stay below this, where every decimal is a different double. */
  public static final long SHORT_DOUBLE_BOUND = 1_000_000_000_000_000L;

  private static final double[] POWERS_OF_TEN = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6};
  private static final int PLACES_BITS = 3;
  private static final int RAW_DOUBLE = 7;

  private ValueCodec() {}

  /** Writes the value without its type, and returns the type. */
  public static ValueType write(@Nullable Object value, Bytes out) {
    ValueType type = ValueType.of(value);
    if (value == null) {
      return type;
    }
    switch (type) {
      case STRING, JSON -> out.putText(value.toString());
      case INT -> out.putSigned((Long) value);
      case DOUBLE -> writeDouble((Double) value, out);
      case FLOAT -> out.putInt(Float.floatToIntBits((Float) value));
      case DECIMAL -> writeDecimal((BigDecimal) value, out);
      case BOOL -> out.putByte((Boolean) value ? 1 : 0);
      case DATE -> out.putSigned(((LocalDate) value).toEpochDay());
      case TIME -> out.putVarint(((LocalTime) value).toNanoOfDay());
      case DATETIME -> writeInstant(((LocalDateTime) value).toInstant(ZoneOffset.UTC), out);
      case TIMESTAMP -> writeInstant((Instant) value, out);
      case LIST -> writeList((List<?>) value, out);
      case NULL -> {}
    }
    return type;
  }

  /** Writes the type's tag and then the value. */
  public static void writeTagged(@Nullable Object value, Bytes out) {
    write(value, out.putByte(ValueType.of(value).tag()));
  }

  public static void writeDouble(double value, Bytes out) {
    for (int places = 0; places <= SHORT_DOUBLE_PLACES; places++) {
      long digits = Math.round(value * POWERS_OF_TEN[places]);
      if (digits <= -SHORT_DOUBLE_BOUND || digits >= SHORT_DOUBLE_BOUND) {
        break;
      }
      if (Double.compare(digits / POWERS_OF_TEN[places], value) == 0) {
        writeShortDouble(digits, places, out);
        return;
      }
    }
    out.putByte(RAW_DOUBLE).putLong(Double.doubleToLongBits(value));
  }

  /**
   * Writes the double nearest to digits / 10^places, for a parser that has both at hand. They must
   * be within the bounds above, with no trailing zero after the point; -0.0 has no short form.
   */
  public static void writeShortDouble(long digits, int places, Bytes out) {
    out.putVarint(Words.zigzag(digits) << PLACES_BITS | places);
  }

  private static void writeDecimal(BigDecimal value, Bytes out) {
    BigDecimal stripped = value.stripTrailingZeros();
    byte[] digits = stripped.unscaledValue().toByteArray();
    out.putSigned(stripped.scale()).putSized(digits, 0, digits.length);
  }

  private static void writeInstant(Instant value, Bytes out) {
    out.putSigned(value.getEpochSecond()).putVarint(value.getNano());
  }

  private static void writeList(List<?> items, Bytes out) {
    int mark = out.beginSized();
    for (Object item : items) {
      writeTagged(item, out);
    }
    out.endSized(mark);
  }

  public static @Nullable Object read(ValueType type, Slice in) {
    return switch (type) {
      case NULL -> null;
      case STRING -> in.readText();
      case INT -> in.readSigned();
      case DOUBLE -> readDouble(in);
      case FLOAT -> Float.intBitsToFloat(in.readInt());
      case DECIMAL -> readDecimal(in);
      case BOOL -> in.readByte() != 0;
      case DATE -> LocalDate.ofEpochDay(in.readSigned());
      case TIME -> LocalTime.ofNanoOfDay(in.readVarint());
      case DATETIME -> LocalDateTime.ofEpochSecond(in.readSigned(), in.readCount(), ZoneOffset.UTC);
      case TIMESTAMP -> Instant.ofEpochSecond(in.readSigned(), in.readVarint());
      case LIST -> readList(in.readSized(new Slice()));
      case JSON -> new Json(in.readText());
    };
  }

  public static @Nullable Object readTagged(Slice in) {
    return read(ValueType.ofTag(in.readByte()), in);
  }

  private static double readDouble(Slice in) {
    long packed = in.readVarint();
    if (packed == RAW_DOUBLE) {
      return Double.longBitsToDouble(in.readLong());
    }
    return Words.unzigzag(packed >>> PLACES_BITS) / POWERS_OF_TEN[(int) (packed & RAW_DOUBLE)];
  }

  private static BigDecimal readDecimal(Slice in) {
    int scale = (int) in.readSigned();
    return new BigDecimal(new BigInteger(in.readSized(new Slice()).toArray()), scale);
  }

  private static List<@Nullable Object> readList(Slice in) {
    List<@Nullable Object> items = new ArrayList<>();
    while (!in.isEmpty()) {
      items.add(readTagged(in));
    }
    return Collections.unmodifiableList(items);
  }

  /** Moves past one value. */
  public static void skip(ValueType type, Slice in) {
    switch (type) {
      case NULL -> {}
      case STRING, LIST, JSON -> in.skipSized();
      case INT, BOOL, DATE, TIME -> in.readVarint();
      case DOUBLE -> in.skip(in.readVarint() == RAW_DOUBLE ? Long.BYTES : 0);
      case FLOAT -> in.skip(Float.BYTES);
      case DECIMAL -> {
        in.readVarint();
        in.skipSized();
      }
      case DATETIME, TIMESTAMP -> {
        in.readVarint();
        in.readVarint();
      }
    }
  }
}
