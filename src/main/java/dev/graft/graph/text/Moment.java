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
  private static final int DAYS_PER_400_YEARS = 146_097;
  private static final int MARCH_OF_YEAR_0_TO_1970 = 719_468;
  private static final int[] MONTH_LENGTHS = {0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};

  long epochDay;
  int secondOfDay;
  int nano;

  /** Seconds east of UTC. */
  int offset;

  void clear() {
    epochDay = 0;
    clearTime();
  }

  void clearTime() {
    secondOfDay = 0;
    nano = 0;
    offset = NO_OFFSET;
  }

  /** Returns false if there is no such day. The year has at most four digits. */
  boolean setDate(int year, int month, int day) {
    if (year < 0 || month < 1 || month > 12 || day < 1) {
      return false;
    }
    if (day > MONTH_LENGTHS[month] && !(month == 2 && day == 29 && isLeap(year))) {
      return false;
    }
    // Years that start in March have the leap day last; 400 more keep the divisions positive.
    int years = year + 400 - (month <= 2 ? 1 : 0);
    int dayOfYear = (153 * (month <= 2 ? month + 9 : month - 3) + 2) / 5 + day - 1;
    int days = years * 365 + years / 4 - years / 100 + years / 400 + dayOfYear;
    epochDay = (long) days - DAYS_PER_400_YEARS - MARCH_OF_YEAR_0_TO_1970;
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
