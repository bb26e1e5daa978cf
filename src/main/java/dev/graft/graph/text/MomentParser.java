package dev.graft.graph.text;

import dev.graft.graph.Bytes;
import dev.graft.graph.Slice;
import dev.graft.graph.Type;
import dev.graft.graph.ValueType;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** Reads a date, a time, a datetime or a timestamp. */
final class MomentParser extends ValueParser {
  private static final long NANOS_PER_SECOND = 1_000_000_000L;
  private static final int DATE_LENGTH = 10;

  private final Moment moment = new Moment();
  private final ValueType base;
  private final ZoneId zone;
  private final @Nullable MomentReader format;

  MomentParser(Type type, ValueFormat options) {
    super(type);
    base = type.base();
    zone = options.zone();
    String pattern = options.pattern();
    format = pattern == null ? null : readerFor(pattern, base, zone);
  }

  private static MomentReader readerFor(String pattern, ValueType base, ZoneId zone) {
    if (pattern.equals(SerialDayReader.NAME)) {
      return new SerialDayReader();
    }
    return EpochReader.reads(pattern)
        ? new EpochReader(pattern)
        : new PatternReader(pattern, base, zone);
  }

  @Override
  public void parse(Slice text, Bytes out) {
    habit = Habit.NONE;
    if (base == ValueType.DATE
        && format == null
        && text.length() == DATE_LENGTH
        && IsoText.readDate(text.array(), text.start(), moment)) {
      out.putSigned(moment.epochDay);
    } else {
      read(text);
      write(text, out);
    }
  }

  private void read(Slice text) {
    moment.clear();
    if (format != null) {
      format.read(text, moment);
    } else if (!(base == ValueType.TIME
        ? IsoText.readTime(text.array(), text.start(), text.end(), moment)
        : IsoText.readDateTime(text.array(), text.start(), text.end(), moment))) {
      habit = readOtherwise(text);
    }
  }

  private Habit readOtherwise(Slice text) {
    Habit shown = base == ValueType.TIME ? null : NumericDate.read(text, moment);
    if (shown != null) {
      return shown;
    }
    moment.clear();
    return new SpelledMoment(text.toString(), base, moment).read();
  }

  private void write(Slice text, Bytes out) {
    if (base == ValueType.TIMESTAMP) {
      out.putSigned(moment.localSecond() - offset(text)).putVarint(moment.nano);
    } else if (base == ValueType.DATE) {
      if (format == null && (moment.secondOfDay | moment.nano) != 0) {
        throw refusal(text.toString(), "has a time of day; use type datetime or timestamp");
      }
      out.putSigned(moment.epochDay);
    } else if (format == null && moment.offset != Moment.NO_OFFSET) {
      throw refusal(
          text.toString(), "has an offset, which a " + type + " would lose; use type timestamp");
    } else if (base == ValueType.TIME) {
      out.putVarint(moment.secondOfDay * NANOS_PER_SECOND + moment.nano);
    } else {
      out.putSigned(moment.localSecond()).putVarint(moment.nano);
    }
  }

  private int offset(Slice text) {
    if (moment.offset != Moment.NO_OFFSET) {
      return moment.offset;
    }
    if (zone instanceof ZoneOffset fixed) {
      return fixed.getTotalSeconds();
    }
    place(moment, zone, text);
    return moment.offset;
  }

  static void place(Moment moment, ZoneId zone, Slice text) {
    if (!moment.placeIn(zone)) {
      throw refusal(
          text.toString(),
          "does not exist in " + zone + ", where the clocks skip it; mend it, or check timezone");
    }
  }
}
