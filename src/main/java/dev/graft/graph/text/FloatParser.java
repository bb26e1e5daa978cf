package dev.graft.graph.text;

import ch.randelshofer.fastdoubleparser.JavaFloatParser;
import dev.graft.graph.Bytes;
import dev.graft.graph.Slice;
import dev.graft.graph.Type;

final class FloatParser extends NumberParser {
  FloatParser(Type type, char decimalMark) {
    super(type, decimalMark);
  }

  @Override
  void parse(Slice text, char mark, Bytes out) {
    float value =
        mark != ',' && scan(text, mark) && habit != Habit.COMMA
            ? JavaFloatParser.parseFloat(text.array(), text.start(), text.length())
            : JavaFloatParser.parseFloat(spelled(text, mark).toScientific());
    if (Float.isInfinite(value)) {
      throw refusal(text.toString(), "is too large for a float; use type double or decimal");
    }
    out.putInt(Float.floatToIntBits(value));
  }
}
