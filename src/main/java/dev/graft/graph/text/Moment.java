package dev.graft.graph.text;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;

/** A date and a time as some text gave them. It is filled again for each value. */
final class Moment {
  static final int NO_OFFSET = Integer.MIN_VALUE;
  static final int SECONDS_PER_DAY = 86_400;
  static final int NANO_DIGITS = 9;

  private static final int LARGEST_OFFSET = 18 * 3600;
  private static final int YEAR_0_TO_1970 = 719_528;
  private static final int[] DAYS_BEFORE_MONTH = {
    0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365
  };

  long epochDay;
  int secondOfDay;
  int nano;

  /** Seconds east of UTC. */
  int offset;

  void clear() {
    epochDay = 0;
    secondOfDay = 0;
    nano = 0;
    offset = NO_OFFSET;
  }

  /** Returns false if there is no such day. The year has at most four digits. */
  boolean setDate(int year, int month, int day) {
    if (year < 0 || month < 1 || month > 12 || day < 1) {
      return false;
    }
    int dayOfYear = DAYS_BEFORE_MONTH[month - 1] + day;
    if (dayOfYear > DAYS_BEFORE_MONTH[month] && !(month == 2 && day == 29 && isLeap(year))) {
      return false;
    }
    // The years whose February is over, of which the first, year 0, had a leap day.
    int past = month > 2 ? year + 1 : year;
    int centuries = (past + 99) / 100;
    int leapDays = ((past + 3) >> 2) - centuries + ((centuries + 3) >> 2);
    epochDay = year * 365L + leapDays + dayOfYear - 1 - YEAR_0_TO_1970;
    return true;
  }

  private static boolean isLeap(int year) {
    return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
  }

  /** Returns false if there is no such time. */
  boolean setTime(int hour, int minute, int second) {
    secondOfDay = (hour * 60 + minute) * 60 + second;
    return (hour | minute | second) >= 0 && hour < 24 && minute < 60 && second < 60;
  }

  /** Returns false if there is no such offset. */
  boolean setOffset(boolean west, int hours, int minutes) {
    int seconds = (hours * 60 + minutes) * 60;
    offset = west ? -seconds : seconds;
    return (hours | minutes) >= 0 && minutes < 60 && seconds <= LARGEST_OFFSET;
  }

  /** Seconds since 1970 on the wall clock. */
  long localSecond() {
    return epochDay * SECONDS_PER_DAY + secondOfDay;
  }

  /**
   * Takes the zone's offset, the earlier of two. Returns false if a clock change skips the time.
   */
  boolean placeIn(ZoneId zone) {
    LocalDateTime local = LocalDateTime.ofEpochSecond(localSecond(), 0, ZoneOffset.UTC);
    List<ZoneOffset> offsets = zone.getRules().getValidOffsets(local);
    if (offsets.isEmpty()) {
      return false;
    }
    offset = offsets.get(0).getTotalSeconds();
    return true;
  }
}
