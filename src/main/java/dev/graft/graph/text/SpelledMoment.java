package dev.graft.graph.text;

import dev.graft.graph.Rejection;
import dev.graft.graph.ValueType;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One date or time as people and spreadsheets write it, where no {@code format} says how. */
final class SpelledMoment {
  private static final int LONGEST = 100;
  private static final String DAY = "(?<day>\\d\\d?)(?:ST|ND|RD|TH)?";
  private static final String MONTH = "(?<month>[A-Z]{3,9})\\.?";
  private static final String YEAR = "(?<year>\\d{4}|\\d\\d)(?![\\d:])";

  private static final Pattern WEEKDAY =
      Pattern.compile("((?:MON|TUE|WED|THU|FRI|SAT|SUN)[A-Z]*)\\.?,? +");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(?<first>\\d\\d?)(?<mark>[-/.]) ?(?<second>\\d\\d?)\\k<mark> ?" + YEAR);
  private static final Pattern[] CLEAR_DATES = {
    Pattern.compile("(?<year>\\d{4})([-/.])(?<month>\\d\\d?|[A-Z]{3,9})\\2(?<day>\\d\\d?)(?!\\d)"),
    Pattern.compile(DAY + "(?:[-/]|\\.? *)" + MONTH + "(?:[-/]|,? *)" + YEAR),
    Pattern.compile(MONTH + "(?:[-/]| *)" + DAY + "(?:[-/]|, *| +)" + YEAR),
    Pattern.compile("(?<year>(?:19|20)\\d\\d)(?<month>\\d\\d)(?<day>\\d\\d)(?=T|$)"),
  };

  private static final Pattern BEFORE_TIME = Pattern.compile("T|,? +(?:AT )?");
  private static final String FRACTION = "(?:[.,](?<fraction>\\d{1,9})0*)?";
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?<hour>\\d\\d?)(?::(?<minute>\\d\\d)(?::(?<second>\\d\\d)"
              + FRACTION
              + ")?|(?= *[AP]\\.?M))");
  private static final Pattern COMPACT_CLOCK =
      Pattern.compile(
          "(?<=T)(?<hour>\\d\\d)(?<minute>\\d\\d)(?:(?<second>\\d\\d)" + FRACTION + ")?");
  private static final Pattern HALF_DAY = Pattern.compile(" *([AP])\\.?M\\.?");
  private static final Pattern OFFSET =
      Pattern.compile(
          " *(?:UTC|GMT)?(?<sign>[-+])(?<hours>\\d\\d|\\d(?!\\d))(?::?(?<minutes>\\d\\d))?"
              + "(?: UTC|\\[[-+/\\w]+])?");
  private static final Pattern UTC = Pattern.compile(" *(?:Z(?:\\[UTC])?|UTC|GMT)");

  private final String written;
  private final ValueType type;
  private final Moment moment;
  private final String text;
  private final Matcher found;
  private int at;
  private Habit habit = Habit.NONE;

  SpelledMoment(String written, ValueType type, Moment moment) {
    this.written = written;
    this.type = type;
    this.moment = moment;
    text = written.length() > LONGEST ? "" : Typography.plain(written).toUpperCase(Locale.ROOT);
    found = WEEKDAY.matcher(text).useTransparentBounds(true);
  }

  /** Fills the moment and returns the habit that the text shows. */
  Habit read() {
    if (type != ValueType.TIME) {
      readDate();
    }
    if (type == ValueType.TIME || (at < text.length() && take(BEFORE_TIME))) {
      readTime();
      readOffset();
    }
    if (at < text.length()) {
      throw unreadable();
    }
    return habit;
  }

  private boolean take(Pattern pattern) {
    boolean taken = found.usePattern(pattern).region(at, text.length()).lookingAt();
    if (taken) {
      at = found.end();
    }
    return taken;
  }

  private int number(String group) {
    String digits = found.group(group);
    return digits == null ? 0 : Integer.parseInt(digits);
  }

  private void readDate() {
    String weekday = Character.isLetter(firstCharacter()) && take(WEEKDAY) ? found.group(1) : null;
    if (take(YEAR_LAST)) {
      setYearLast(year(), number("first"), number("second"));
    } else {
      readClearDate();
    }
    checkWeekday(weekday);
  }

  private char firstCharacter() {
    return text.isEmpty() ? ' ' : text.charAt(0);
  }

  private void readClearDate() {
    for (Pattern pattern : CLEAR_DATES) {
      if (take(pattern)) {
        int month = month(found.group("month"));
        checkDay(moment.setDate(year(), month, number("day")));
        return;
      }
    }
    throw unreadable();
  }

  private void setYearLast(int year, int first, int second) {
    Habit order = NumericDate.order(found.group("mark").equals("."), first, second);
    if (order == null) {
      throw refusal(
          "could have the day or the month first; set format, such as dd/MM/yyyy or MM/dd/yyyy");
    }
    checkDay(NumericDate.set(moment, order, first, second, year));
    habit = order;
  }

  private int year() {
    if (found.group("year").length() < 4) {
      throw refusal("has a year of two digits; set format, such as dd/MM/yy or MM/dd/yy");
    }
    return number("year");
  }

  private int month(String name) {
    if (Character.isDigit(name.charAt(0))) {
      return Integer.parseInt(name);
    }
    for (Month month : Month.values()) {
      if (month.name().startsWith(name)) {
        return month.getValue();
      }
    }
    throw unreadable();
  }

  private void checkDay(boolean exists) {
    if (!exists) {
      throw refusal("is not a day in the calendar; mend it, or set format if its order is another");
    }
  }

  private void checkWeekday(@Nullable String weekday) {
    if (weekday != null) {
      DayOfWeek actual = LocalDate.ofEpochDay(moment.epochDay).getDayOfWeek();
      if (!actual.name().startsWith(weekday)) {
        throw refusal("names the wrong day of the week; mend it");
      }
    }
  }

  private void readTime() {
    if (!take(CLOCK) && !take(COMPACT_CLOCK)) {
      throw unreadable();
    }
    int hour = number("hour");
    int minute = number("minute");
    int second = number("second");
    String fraction = found.group("fraction");
    if (fraction != null) {
      moment.nano = Integer.parseInt(fraction + "0".repeat(Moment.NANO_DIGITS - fraction.length()));
    }
    if (take(HALF_DAY)) {
      hour = hour < 1 || hour > 12 ? -1 : hour % 12 + (found.group(1).equals("P") ? 12 : 0);
    }
    if (!moment.setTime(hour, minute, second)) {
      throw refusal("is not a time on the clock, which runs from 00:00:00 to 23:59:59; mend it");
    }
  }

  private void readOffset() {
    if (take(OFFSET)) {
      if (!moment.setOffset(found.group("sign").equals("-"), number("hours"), number("minutes"))) {
        throw refusal("has an offset that does not exist; mend it");
      }
    } else if (take(UTC)) {
      moment.offset = 0;
    }
  }

  private Rejection unreadable() {
    String example =
        switch (type) {
          case DATE -> "2024-01-31";
          case TIME -> "09:30:00";
          case DATETIME -> "2024-01-31T09:30:00";
          default -> "2024-01-31T09:30:00+01:00";
        };
    return refusal(
        "is not a "
            + type
            + "; write it like "
            + example
            + ", or set format"
            + (type == ValueType.TIME ? "" : formatForCount()));
  }

  private String formatForCount() {
    if (text.matches("\\d{5}([.,]\\d+)?")) {
      return " (" + SerialDayReader.NAME + " for a spreadsheet's count of days)";
    }
    return text.matches("-?[\\d.]+")
        ? " (epoch-seconds or epoch-millis for a count since 1970)"
        : "";
  }

  private Rejection refusal(String complaint) {
    return ValueParser.refusal(written, complaint);
  }
}
