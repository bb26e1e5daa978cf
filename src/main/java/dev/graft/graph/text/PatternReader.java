package dev.graft.graph.text;

import dev.graft.graph.Slice;
import dev.graft.graph.Texts;
import dev.graft.graph.ValueType;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads by a {@code java.time} pattern, strictly and in English. */
final class PatternReader implements MomentReader {
  private static final int FIRST_SHORT_YEAR = 1969;
  private static final List<String> MAY_LOSE_A_ZERO = List.of("dd", "MM", "HH", "hh");

  private final String pattern;
  private final ValueType type;
  private final ZoneId ownZone;
  private final boolean namesZone;
  private final @Nullable Stencil stencil;
  private @Nullable DateTimeFormatter formatter;

  PatternReader(String pattern, ValueType type, ZoneId ownZone) {
    this.pattern = pattern;
    this.type = type;
    this.ownZone = ownZone;
    List<PatternPart> parts = PatternPart.split(pattern);
    stencil = Stencil.of(parts);
    namesZone = stencil == null && parts.stream().anyMatch(part -> part.isOneOf("z"));
  }

  /**
   * Compiles a pattern.
   *
   * @throws IllegalArgumentException if it is not one
   */
  static DateTimeFormatter compile(List<PatternPart> parts) {
    DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder().parseCaseInsensitive();
    boolean hasEra = parts.stream().anyMatch(part -> part.isOneOf("G"));
    for (int i = 0; i < parts.size(); i++) {
      String text = parts.get(i).text();
      if (parts.get(i).isOneOf("yu") && !hasEra) {
        appendYear(builder, text.length());
      } else if (MAY_LOSE_A_ZERO.contains(text) && isEdge(parts, i - 1) && isEdge(parts, i + 1)) {
        builder.appendPattern(text.substring(1));
      } else {
        builder.appendPattern(text);
      }
    }
    return builder.toFormatter(Locale.ENGLISH).withResolverStyle(ResolverStyle.STRICT);
  }

  private static void appendYear(DateTimeFormatterBuilder builder, int letters) {
    if (letters == 2) {
      builder.appendValueReduced(ChronoField.YEAR, 2, 2, FIRST_SHORT_YEAR);
    } else {
      builder.appendValue(ChronoField.YEAR, 4);
    }
  }

  /** Whether a number's digits surely end at this part, however many they are. */
  private static boolean isEdge(List<PatternPart> parts, int index) {
    return index < 0
        || index == parts.size()
        || !(parts.get(index).isField() || parts.get(index).isOneOf("[]0123456789"));
  }

  @Override
  public void read(Slice text, Moment moment) {
    if (stencil != null && stencil.read(text, moment)) {
      return;
    }
    moment.clear();
    if (formatter == null) {
      formatter = compile(PatternPart.split(pattern));
    }
    try {
      fill(moment, parse(formatter, text.toString()), text);
    } catch (DateTimeException e) {
      throw ValueParser.refusal(
          text.toString(),
          "is not a " + type + " in format " + Texts.quote(pattern) + "; mend one of them");
    }
  }

  private TemporalAccessor parse(DateTimeFormatter compiled, String written) {
    String tidy = Typography.plain(written);
    // A pattern may itself hold the characters that tidying replaces.
    return compiled.parse(Typography.plain(pattern).equals(pattern) ? tidy : written);
  }

  private void fill(Moment moment, TemporalAccessor parsed, Slice text) {
    if (type != ValueType.TIME) {
      moment.epochDay = LocalDate.from(parsed).toEpochDay();
    }
    LocalTime time =
        type == ValueType.TIME ? LocalTime.from(parsed) : parsed.query(TemporalQueries.localTime());
    if (time != null) {
      moment.secondOfDay = time.toSecondOfDay();
      moment.nano = time.get(ChronoField.NANO_OF_SECOND);
    }
    ZoneOffset offset = parsed.query(TemporalQueries.offset());
    ZoneId zone = parsed.query(TemporalQueries.zoneId());
    if (offset != null) {
      moment.offset = offset.getTotalSeconds();
    } else if (zone != null && type == ValueType.TIMESTAMP) {
      if (!namesZone || !ZoneAbbreviations.place(moment, text.toString(), zone, ownZone)) {
        MomentParser.place(moment, zone, text);
      }
    }
  }
}
