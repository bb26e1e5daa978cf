package dev.graft.graph.text;

import dev.graft.graph.Texts;
import dev.graft.graph.Type;
import dev.graft.graph.ValueType;
import java.time.DateTimeException;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the mistakes in a {@code format} that would give wrong dates, or none. */
final class FormatSlips {
  private static final String HOURS = "HhKk";
  private static final String MONTHS = "ML";

  private final List<PatternPart> parts;
  private final ValueType type;

  private FormatSlips(String pattern, ValueType type) {
    this.parts = PatternPart.split(pattern);
    this.type = type;
  }

  static @Nullable String find(String pattern, Type type) {
    String mistake =
        switch (type.base()) {
          case DATE, TIME, DATETIME, TIMESTAMP -> inMoment(pattern, type.base());
          default -> "is for a date, time, datetime or timestamp, but the type is " + type;
        };
    return mistake == null ? null : "format " + Texts.quote(pattern) + " " + mistake;
  }

  private static @Nullable String inMoment(String pattern, ValueType type) {
    if (EpochReader.reads(pattern) || pattern.equals(SerialDayReader.NAME)) {
      return type == ValueType.TIME ? "gives no time of day alone; use type datetime" : null;
    }
    if (pattern.startsWith("epoch") || pattern.startsWith("unix") || pattern.startsWith("excel")) {
      return "is not known; write epoch-seconds or epoch-millis, or excel-days";
    }
    FormatSlips slips = new FormatSlips(pattern, type);
    String slip = slips.wrongLetter();
    return slip == null ? slips.failedTrial() : slip;
  }

  private @Nullable String wrongLetter() {
    if (has("%")) {
      return "is in the style of strftime; write a java.time pattern such as dd/MM/yyyy HH:mm:ss";
    }
    if (has("Y") && (has(MONTHS) || !has("w"))) {
      return "has Y, the year that a week belongs to; write yyyy";
    }
    if (has("D") && has(MONTHS)) {
      return "has D, the day of the year; write dd";
    }
    if (has("m") && (!has(HOURS) || (has("d") && !has(MONTHS)))) {
      return "has m, the minute, where the month belongs; write MM";
    }
    if (monthFollowsHour()) {
      return "has M, the month, where the minute belongs; write mm";
    }
    if (has("hK") && !has("aB")) {
      return "has the hour of a 12-hour clock but no AM/PM; write HH, or add a";
    }
    if (has("S") && !has("s")) {
      return "has S, the fraction of a second, but no seconds; write ss";
    }
    if (has("XxZOVzv") && (type == ValueType.DATETIME || type == ValueType.TIME)) {
      return "has an offset or a zone, which a " + type + " would lose; use type timestamp";
    }
    return null;
  }

  private boolean has(String letters) {
    for (PatternPart part : parts) {
      if (part.isOneOf(letters)) {
        return true;
      }
    }
    return false;
  }

  private boolean monthFollowsHour() {
    boolean afterHour = false;
    for (PatternPart part : parts) {
      if (afterHour && part.isOneOf("M") && !has("m")) {
        return true;
      }
      afterHour = part.isOneOf(HOURS) || (afterHour && part.isOneOf(":."));
    }
    return false;
  }

  /** Prints a moment by the pattern and looks at what reading it back gives. */
  private @Nullable String failedTrial() {
    TemporalAccessor parsed;
    try {
      DateTimeFormatter formatter = PatternReader.compile(parts);
      ZonedDateTime sample = ZonedDateTime.of(2024, 11, 23, 22, 44, 55, 0, ZoneOffset.UTC);
      parsed = formatter.parse(formatter.format(sample));
    } catch (IllegalArgumentException | DateTimeException e) {
      return "is not a java.time pattern ("
          + Texts.printable(String.valueOf(e.getMessage()))
          + "); write one such as dd/MM/yyyy, with other letters in single quotes";
    }
    if (type != ValueType.TIME && parsed.query(TemporalQueries.localDate()) == null) {
      return "does not give a whole date; it needs yyyy, MM and dd";
    }
    if ((type == ValueType.TIME || has(HOURS))
        && parsed.query(TemporalQueries.localTime()) == null) {
      return "does not give a time of day; it needs HH and mm";
    }
    return null;
  }
}
