package dev.graft.mapping;

import dev.graft.graph.Bytes;
import dev.graft.graph.Slice;
import dev.graft.graph.Type;
import dev.graft.graph.ValueType;
import dev.graft.graph.text.ValueFormat;
import dev.graft.graph.text.ValueParser;
import java.util.concurrent.atomic.LongAdder;

/** Gives a JSON number the type that its spelling suggests. For one thread. */
final class NaturalNumbers {
  private static final Slice LARGEST = Slice.of(Long.toString(Long.MAX_VALUE));
  private static final Slice SMALLEST = Slice.of(Long.toString(Long.MIN_VALUE));

  private final ValueParser ints;
  private final ValueParser doubles;
  private final ValueParser decimals;

  NaturalNumbers(LongAdder cuts) {
    ints = ValueParser.of(Type.INT, ValueFormat.DEFAULT, cuts);
    doubles = ValueParser.of(Type.of(ValueType.DOUBLE), ValueFormat.DEFAULT, cuts);
    decimals = ValueParser.of(Type.of(ValueType.DECIMAL), ValueFormat.DEFAULT, cuts);
  }

  ValueType write(Slice number, Bytes out) {
    if (!isWhole(number)) {
      doubles.parseJsonNumber(number, out);
      return ValueType.DOUBLE;
    }
    Slice bound = number.array()[number.start()] == '-' ? SMALLEST : LARGEST;
    int longer = number.length() - bound.length();
    if (longer > 0 || (longer == 0 && number.compareBytes(bound) > 0)) {
      decimals.parseJsonNumber(number, out);
      return ValueType.DECIMAL;
    }
    ints.parseJsonNumber(number, out);
    return ValueType.INT;
  }

  private static boolean isWhole(Slice number) {
    byte[] array = number.array();
    for (int at = number.start(); at < number.end(); at++) {
      if (array[at] == '.' || array[at] > '9') {
        return false;
      }
    }
    return true;
  }
}
