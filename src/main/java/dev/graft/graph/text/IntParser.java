package dev.graft.graph.text;

import dev.graft.graph.Bytes;
import dev.graft.graph.Rejection;
import dev.graft.graph.Slice;
import dev.graft.graph.Type;
import java.math.BigInteger;

final class IntParser extends NumberParser {
  IntParser(Type type, char decimalMark) {
    super(type, decimalMark);
  }

  @Override
  void parse(Slice text, char mark, Bytes out) {
    byte[] array = text.array();
    int end = text.end();
    int start = text.start();
    boolean minus = start < end && array[start] == '-';
    if (minus) {
      start++;
    }
    long value = 0;
    int at = start;
    for (; at < end && array[at] >= '0' && array[at] <= '9'; at++) {
      value = value * 10 + (array[at] - '0');
    }
    // Nineteen digits can wrap only into the negative numbers.
    boolean plain = at == end && end > start && end - start <= LONG_DIGITS + 1 && value >= 0;
    value = minus ? -value : value;
    habit = Habit.NONE;
    out.putSigned(plain && type.holds(value) ? value : otherwise(text, mark));
  }

  private long otherwise(Slice text, char mark) {
    // Data frames write every whole number as 12.0 once a column has a gap.
    boolean onePlace = text.length() > 2 && text.array()[text.end() - 2] == '.';
    if (onePlace && scan(text, mark) && places == 0 && type.holds(digits)) {
      return digits;
    }
    Numeral numeral = spelled(text, mark);
    if (numeral.exponent() < 0) {
      throw refusal(
          text.toString(),
          "is not a whole number; use type double or decimal"
              + (mark == 0 ? ", or set decimalMark if that mark groups thousands" : ""));
    }
    if (numeral.wholeDigits() > LONG_DIGITS + 1) {
      throw outOfRange(text);
    }
    BigInteger whole = numeral.toDecimal().toBigInteger();
    if (whole.bitLength() >= type.size()) {
      throw outOfRange(text);
    }
    return whole.longValue();
  }

  private Rejection outOfRange(Slice text) {
    long largest = Long.MAX_VALUE >> (Long.SIZE - type.size());
    String cure = type.size() < Long.SIZE ? "a wider type" : "type decimal or string";
    return refusal(
        text.toString(),
        "is out of range for " + type + " (" + ~largest + " to " + largest + "); use " + cure);
  }
}
