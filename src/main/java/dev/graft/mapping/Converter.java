package dev.graft.mapping;

import dev.graft.graph.Bytes;
import dev.graft.graph.Json;
import dev.graft.graph.JsonText;
import dev.graft.graph.Rejection;
import dev.graft.graph.Slice;
import dev.graft.graph.Texts;
import dev.graft.graph.Type;
import dev.graft.graph.ValueCodec;
import dev.graft.graph.ValueType;
import dev.graft.graph.text.Habit;
import dev.graft.graph.text.ValueFormat;
import dev.graft.graph.text.ValueParser;
import dev.graft.input.Cell.Kind;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** Carries out a {@link Conversion}, from a datum to the bytes of a value. For one thread. */
final class Converter {
  /** Whether any text that is not empty may go straight to {@link #writeText}. */
  final boolean takesText;

  private final Conversion conversion;
  private final LongAdder cuts;
  private final @Nullable HabitWatch watch;
  private final ValueType base;
  private final @Nullable ValueParser parser;

  private Habit lastHabit = Habit.NONE;
  private @Nullable Converter items;
  private @Nullable ItemCursor cursor;
  private @Nullable NaturalNumbers numbers;

  Converter(Conversion conversion, LongAdder cuts, @Nullable HabitWatch watch) {
    this.conversion = conversion;
    this.cuts = cuts;
    this.watch = watch;
    Type type = conversion.type() == null ? Type.STRING : conversion.type();
    base = type.base();
    boolean copies = base == ValueType.STRING && type.size() == 0;
    boolean compound = base == ValueType.LIST || base == ValueType.JSON;
    ValueFormat format = conversion.format();
    parser = copies || compound ? null : ValueParser.of(type, format, cuts);
    takesText = !compound && conversion.declared() == null;
  }

  /** Appends the value without a tag, and returns its type; nothing is appended for a null. */
  ValueType write(Datum datum, Bytes out) {
    if (datum.kind == Kind.TEXT && takesText && datum.computed == null && !datum.text.isEmpty()) {
      return writeText(datum.text, out);
    }
    return datum.hasValue() ? writeAndFit(datum, out) : ValueType.NULL;
  }

  /** The value as a Java object; {@code scratch} is overwritten. */
  @Nullable Object read(Datum datum, Bytes scratch) {
    ValueType type = write(datum, scratch.clear());
    return ValueCodec.read(type, new Slice().set(scratch));
  }

  ValueType writeText(Slice text, Bytes out) {
    ValueParser reading = parser;
    if (reading == null) {
      out.putSized(text);
      return base;
    }
    reading.parse(text, out);
    Habit habit = reading.habit();
    if (habit != lastHabit && habit != Habit.NONE && watch != null) {
      lastHabit = habit;
      watch.saw(habit, text);
    }
    return base;
  }

  private ValueType writeAndFit(Datum datum, Bytes out) {
    int start = out.size();
    ValueType written = writeAny(datum, out);
    Type declared = conversion.declared();
    if (declared == null) {
      return written;
    }
    Object value = ValueCodec.read(written, new Slice().set(out.array(), start, out.size()));
    out.setSize(start);
    return ValueCodec.write(value == null ? null : declared.fit(value, cuts), out);
  }

  private ValueType writeAny(Datum datum, Bytes out) {
    Type type = conversion.type();
    Object computed = datum.computed;
    if (computed != null && type == null) {
      return ValueCodec.write(computed, out);
    }
    if (type == null) {
      return writeNatural(datum, out);
    }
    if (computed != null && base != ValueType.LIST && ValueType.of(computed) == base) {
      return ValueCodec.write(type.fit(computed, cuts), out);
    }
    if (base == ValueType.JSON) {
      return writeJson(datum, out);
    }
    if (datum.text.isEmpty() && base != ValueType.STRING) {
      return ValueType.NULL;
    }
    if (base == ValueType.LIST) {
      return writeList(datum, out);
    }
    if (datum.kind == Kind.NUMBER && parser != null) {
      parser.parseJsonNumber(datum.text, out);
      return base;
    }
    return writeText(datum.text, out);
  }

  private ValueType writeNatural(Datum datum, Bytes out) {
    return switch (datum.kind) {
      case NUMBER -> {
        numbers = numbers == null ? new NaturalNumbers(cuts) : numbers;
        yield numbers.write(datum.text, out);
      }
      case BOOL -> ValueCodec.write(datum.text.array()[datum.text.start()] == 't', out);
      case ARRAY -> writeList(datum, out);
      case OBJECT -> writeJson(datum, out);
      default -> {
        out.putSized(datum.text);
        yield ValueType.STRING;
      }
    };
  }

  private static ValueType writeJson(Datum datum, Bytes out) {
    boolean isString = datum.kind == Kind.TEXT && (datum.fromJson || datum.computed != null);
    if (datum.text.isEmpty() && !isString) {
      return ValueType.NULL;
    }
    String text = datum.text.toString();
    return ValueCodec.write(Json.parse(isString ? JsonText.of(text) : text), out);
  }

  private ValueType writeList(Datum datum, Bytes out) {
    if (datum.kind == Kind.OBJECT) {
      throw Rejection.badValue(
          Texts.quote(datum.text.toString()) + " is an object, not a list; use type json");
    }
    if (items == null || cursor == null) {
      items = new Converter(conversion.ofItems(), cuts, watch);
      cursor = new ItemCursor(conversion.split());
    }
    int mark = out.beginSized();
    if (datum.kind == Kind.NUMBER) {
      writeItem(items, datum, out);
    } else {
      for (cursor.open(datum, false); cursor.next(); ) {
        writeItem(items, cursor.item, out);
      }
    }
    out.endSized(mark);
    return ValueType.LIST;
  }

  private static void writeItem(Converter items, Datum item, Bytes out) {
    int tagAt = out.size();
    ValueType type = items.write(item, out.putByte(0));
    out.array()[tagAt] = (byte) type.tag();
  }
}
