package dev.graft.mapping.guess;

import dev.graft.graph.Bytes;
import dev.graft.graph.Slice;
import dev.graft.graph.Type;
import dev.graft.graph.ValueType;
import dev.graft.graph.text.Habit;
import dev.graft.graph.text.Typography;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a column's values show about being numbers. */
final class NumberEvidence {
  private static final Pattern NUMBER =
      Pattern.compile("-?(\\d[\\d.,]*|[.,]\\d+)(?<![.,])([eE][-+]?\\d{1,3})?");

  /** Zeros in front, an address such as 10.100.200.255, or a code such as 12E3. */
  private static final Pattern CODE = Pattern.compile("-?(0\\d.*|\\d+(\\.\\d+){2,}|\\d+[eE]\\d+)");

  private static final Pattern SPACED = Pattern.compile("-?\\d{1,3}([ ']\\d{3})+[.,]\\d+");

  private static final int DOUBLE_DIGITS = 17;
  private static final int SAFE_LONG_DIGITS = 18;

  private final Trial unaided = new Trial(ValueType.DOUBLE);
  private final Trial point = new Trial(Type.of(ValueType.DOUBLE), null, '.');
  private final Trial comma = new Trial(Type.of(ValueType.DOUBLE), null, ',');
  private final Trial intByPoint = new Trial(Type.of(ValueType.INT), null, '.');
  private boolean hasPoint;
  private boolean numeric = true;
  private boolean whole = true;
  private boolean fitsLong = true;
  private boolean hasComma;
  private int mostDigits;
  long least = Long.MAX_VALUE;
  long greatest = Long.MIN_VALUE;

  void offer(Slice value, boolean jsonNumber, Bytes scratch) {
    if (!numeric || offerSmallInt(value) || addsNothing(value)) {
      return;
    }
    String text = Typography.plain(value.toString());
    // Without a fraction, digits in spaced groups are as often a telephone number.
    text = SPACED.matcher(text).matches() ? text.replace(" ", "").replace("'", "") : text;
    numeric = jsonNumber || (NUMBER.matcher(text).matches() && !CODE.matcher(text).matches());
    if (!numeric) {
      return;
    }
    hasComma |= text.indexOf(',') >= 0;
    mostDigits = Math.max(mostDigits, significantDigits(text));
    if (text.chars().allMatch(c -> c == '-' || Character.isDigit(c))) {
      offerLong(text);
    } else {
      whole = false;
    }
    hasPoint |= text.indexOf('.') >= 0;
    intByPoint.offer(value, scratch);
    unaided.offer(value, scratch);
    point.offer(value, scratch);
    comma.offer(value, scratch);
  }

  /** The common case, with no allocation. */
  private boolean offerSmallInt(Slice value) {
    byte[] bytes = value.array();
    if (value.length() > SAFE_LONG_DIGITS || (value.length() > 1 && bytes[value.start()] == '0')) {
      return false;
    }
    long number = 0;
    for (int at = value.start(); at < value.end(); at++) {
      if (bytes[at] < '0' || bytes[at] > '9') {
        return false;
      }
      number = number * 10 + bytes[at] - '0';
    }
    mostDigits = Math.max(mostDigits, value.length());
    widen(number);
    return true;
  }

  /** Whether this is a short number such as 12.5, in a column known to have a decimal point. */
  private boolean addsNothing(Slice value) {
    if (comma.holds() || !unaided.showed(Habit.POINT) || value.length() > DOUBLE_DIGITS) {
      return false;
    }
    byte[] bytes = value.array();
    int start = value.start() + (bytes[value.start()] == '-' ? 1 : 0);
    int pointAt = -1;
    for (int at = start; at < value.end(); at++) {
      if (bytes[at] == '.' && pointAt < 0) {
        pointAt = at;
      } else if (bytes[at] < '0' || bytes[at] > '9') {
        return false;
      }
    }
    return pointAt > start
        && pointAt < value.end() - 1
        && (bytes[start] != '0' || pointAt == start + 1);
  }

  private void offerLong(String text) {
    try {
      widen(Long.parseLong(text));
    } catch (NumberFormatException e) {
      fitsLong = false;
    }
  }

  private void widen(long number) {
    least = Math.min(least, number);
    greatest = Math.max(greatest, number);
  }

  private static int significantDigits(String text) {
    int digits = 0;
    int upToLastNonZero = 0;
    for (int i = 0; i < text.length() && Character.toLowerCase(text.charAt(i)) != 'e'; i++) {
      char c = text.charAt(i);
      if (c > '0' && c <= '9') {
        upToLastNonZero = ++digits;
      } else if (c == '0' && digits > 0) {
        digits++;
      }
    }
    return upToLastNonZero;
  }

  boolean isInt() {
    return numeric && whole && fitsLong;
  }

  boolean isFractional() {
    return numeric && !whole && (point.holds() || comma.holds());
  }

  /** The one decimal mark under which all the values are numbers, or 0. */
  char provenMark() {
    if (!isFractional() || point.holds() == comma.holds()) {
      return 0;
    }
    return point.holds() ? '.' : ',';
  }

  /** Whether a run needs {@code decimalMark} to read them. */
  boolean needsMark() {
    return provenMark() != 0 && !unaided.holds();
  }

  /** Null if they are not numbers. */
  @Nullable Typing typing(DecimalMarks marks) {
    if (isInt()) {
      return Typing.of("int");
    }
    if (numeric && whole && marks.json()) {
      return Typing.of("decimal");
    }
    if (!isFractional()) {
      return null;
    }
    boolean settled =
        provenMark() == 0
            ? !hasComma && !marks.commaIsLikely()
            : unaided.holds() || marks.option() == provenMark();
    if (settled && provenMark() == '.' && !hasPoint && intByPoint.holds()) {
      return Typing.of("int"); // the commas only group thousands
    }
    return settled || marks.json()
        ? Typing.of(mostDigits > DOUBLE_DIGITS ? "decimal" : "double")
        : Typing.text(
            "numbers whose decimal mark is not certain; to read them, write double here and set"
                + " decimalMark on the source");
  }
}
