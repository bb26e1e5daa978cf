package dev.graft.graph.text;

import dev.graft.graph.Bytes;
import dev.graft.graph.Slice;
import dev.graft.graph.Type;
import dev.graft.graph.ValueType;

/** Scans plain numbers such as {@code -591.27}, and leaves the rest to {@link Numeral}. */
abstract class NumberParser extends ValueParser {
  /** Any number of this many digits fits a long. */
  static final int LONG_DIGITS = 18;

  private static final int GROUP = 3;

  final char decimalMark;

  /** After a scan, the number is digits / 10^places, with no zero at the end of its fraction. */
  long digits;

  int places;
  boolean negative;

  NumberParser(Type type, char decimalMark) {
    super(type);
    this.decimalMark = decimalMark;
  }

  @Override
  public final void parse(Slice text, Bytes out) {
    parse(text, decimalMark, out);
  }

  @Override
  public final void parseJsonNumber(Slice token, Bytes out) {
    parse(token, '.', out);
  }

  abstract void parse(Slice text, char mark, Bytes out);

  /** Whether the text is at most 18 digits, with perhaps a minus and one clear decimal mark. */
  final boolean scan(Slice text, char mark) {
    byte[] array = text.array();
    int end = text.end();
    int start = text.start();
    negative = start < end && array[start] == '-';
    if (negative) {
      start++;
    }
    long value = 0;
    int markAt = -1;
    for (int at = start; at < end; at++) {
      int digit = array[at] - '0';
      if (digit >= 0 && digit <= 9) {
        value = value * 10 + digit;
      } else if (markAt < 0) {
        markAt = at;
      } else {
        return false;
      }
    }
    int count = end - start - (markAt < 0 ? 0 : 1);
    int fraction = markAt < 0 ? 0 : end - markAt - 1;
    habit = Habit.NONE;
    if (count == 0 || count > LONG_DIGITS) {
      return false;
    }
    if (markAt >= 0 && !isDecimalMark(array[markAt], fraction, mark)) {
      return false;
    }
    while (fraction > 0 && value % 10 == 0) {
      value /= 10;
      fraction--;
    }
    digits = negative ? -value : value;
    places = fraction;
    return true;
  }

  private boolean isDecimalMark(byte found, int fraction, char mark) {
    if (mark != 0) {
      return found == mark;
    }
    habit = found == '.' ? Habit.POINT : Habit.COMMA;
    return found == '.' || (found == ',' && fraction != GROUP);
  }

  final Numeral spelled(Slice text, char mark) {
    Numeral numeral = Numeral.read(text.toString(), mark, type.base() == ValueType.INT);
    habit = mark == 0 ? numeral.habit() : Habit.NONE;
    return numeral;
  }
}
