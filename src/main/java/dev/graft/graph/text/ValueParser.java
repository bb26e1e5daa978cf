package dev.graft.graph.text;

import dev.graft.graph.Bytes;
import dev.graft.graph.Rejection;
import dev.graft.graph.Slice;
import dev.graft.graph.Texts;
import dev.graft.graph.Type;
import dev.graft.graph.ValueCodec;
import java.util.Objects;
import java.util.concurrent.atomic.LongAdder;

/** Reads text as one type. It has state, so each thread needs its own. */
public abstract class ValueParser {
  final Type type;
  Habit habit = Habit.NONE;

  ValueParser(Type type) {
    this.type = type;
  }

  /**
   * A parser for any type but a list.
   *
   * @param cuts counts the strings that were cut to a fixed size
   */
  public static ValueParser of(Type type, ValueFormat format, LongAdder cuts) {
    return switch (type.base()) {
      case STRING -> new StringParser(type, cuts);
      case INT -> new IntParser(type, format.decimalMark());
      case DOUBLE -> new DoubleParser(type, format.decimalMark());
      case FLOAT -> new FloatParser(type, format.decimalMark());
      case DECIMAL -> new DecimalParser(type, format.decimalMark());
      case BOOL -> new BoolParser(type);
      case DATE, TIME, DATETIME, TIMESTAMP -> new MomentParser(type, format);
      case JSON -> new JsonValueParser(type);
      case LIST, NULL -> throw new IllegalArgumentException("text is not read as " + type);
    };
  }

  /**
   * Appends the value's {@link ValueCodec} bytes, without a tag, and leaves the slice as it is.
   *
   * @throws Rejection with nothing appended, if the text is not a value of the type
   */
  public abstract void parse(Slice text, Bytes out);

  /** Reads the text as a Java value. */
  public final Object parse(String text) {
    Bytes out = new Bytes();
    parse(Slice.of(text), out);
    return Objects.requireNonNull(ValueCodec.read(type.base(), new Slice().set(out)));
  }

  /** Parses a JSON number, which has a point whatever {@code decimalMark} says, and no habit. */
  public void parseJsonNumber(Slice token, Bytes out) {
    parse(token, out);
  }

  /** What the last value that was read gave away; never anything that an option has settled. */
  public final Habit habit() {
    return habit;
  }

  static Rejection refusal(String written, String complaint) {
    return Rejection.badValue(Texts.quote(written) + " " + complaint);
  }
}
