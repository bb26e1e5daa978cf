package dev.graft.graph.text;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import ch.randelshofer.fastdoubleparser.JsonDoubleParser;
import dev.graft.graph.Bytes;
import dev.graft.graph.Slice;
import dev.graft.graph.Type;
import dev.graft.graph.ValueCodec;

final class DoubleParser extends NumberParser {
  /** Up to here a power of ten is an exact double, so that dividing by it rounds only once. */
  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17,
    1e18
  };

  private static final int LONGEST_USUAL = 40;

  DoubleParser(Type type, char decimalMark) {
    super(type, decimalMark);
  }

  @Override
  void parse(Slice text, char mark, Bytes out) {
    boolean few =
        scan(text, mark)
            && Math.abs(digits) < ValueCodec.SHORT_DOUBLE_BOUND
            && (digits != 0 || !negative);
    if (few && places <= ValueCodec.SHORT_DOUBLE_PLACES) {
      ValueCodec.writeShortDouble(digits, places, out);
    } else {
      ValueCodec.writeDouble(few ? digits / POWERS_OF_TEN[places] : otherwise(text, mark), out);
    }
  }

  private double otherwise(Slice text, char mark) {
    double value =
        mark != ',' && isAsProgramsPrint(text, mark)
            ? JsonDoubleParser.parseDouble(text.array(), text.start(), text.length())
            : JavaDoubleParser.parseDouble(spelled(text, mark).toScientific());
    if (Double.isInfinite(value)) {
      throw refusal(text.toString(), "is too large for a double; use type decimal or string");
    }
    return value;
  }

  /** Whether the text is a JSON number with a point, which needs no tidying. */
  private boolean isAsProgramsPrint(Slice text, char mark) {
    byte[] array = text.array();
    int end = text.end();
    int first = negative ? text.start() + 1 : text.start();
    int point = afterDigits(array, first, end);
    if (point == first || point == end || array[point] != '.' || text.length() > LONGEST_USUAL) {
      return false;
    }
    int at = afterDigits(array, point + 1, end);
    if (at == point + 1 || (array[first] == '0' && point > first + 1)) {
      return false;
    }
    habit = mark == 0 ? Habit.POINT : Habit.NONE;
    if (at + 1 < end && (array[at] | ' ') == 'e') {
      int power = array[at + 1] == '-' || array[at + 1] == '+' ? at + 2 : at + 1;
      return power < end && afterDigits(array, power, end) == end;
    }
    return at == end;
  }

  private static int afterDigits(byte[] array, int start, int end) {
    int at = start;
    while (at < end && array[at] >= '0' && array[at] <= '9') {
      at++;
    }
    return at;
  }
}
