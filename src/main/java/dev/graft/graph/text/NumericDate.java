package dev.graft.graph.text;

import dev.graft.graph.Slice;
import org.jspecify.annotations.Nullable;

/** Dates that end in their year, such as 31.01.2024 and 1/31/2024, as spreadsheets save them. */
final class NumericDate {
  private static final int SHORTEST = "1/1/2024".length();

  private NumericDate() {}

  /** Reads such a date and perhaps an ISO time, without allocation. Null for anything else. */
  static @Nullable Habit read(Slice text, Moment moment) {
    if (text.length() < SHORTEST) {
      return null;
    }
    byte[] array = text.array();
    int start = text.start();
    int firstMark = array[start + 1] < '0' ? start + 1 : start + 2;
    int secondMark = array[firstMark + 2] < '0' ? firstMark + 2 : firstMark + 3;
    int end = secondMark + "/2024".length();
    byte mark = array[firstMark];
    if (end > text.end() || array[secondMark] != mark || mark < '-' || mark > '/') {
      return null;
    }
    int first = number(array, start, firstMark);
    int second = number(array, firstMark + 1, secondMark);
    Habit habit = order(mark == '.', first, second);
    if (habit == null || !set(moment, habit, first, second, number(array, secondMark + 1, end))) {
      return null;
    }
    boolean whole =
        end == text.end()
            || (array[end] == ' ' && IsoText.readTime(array, end + 1, text.end(), moment));
    return whole ? habit : null;
  }

  /** The habit that the two numbers before the year show, or null if they read two ways. */
  static @Nullable Habit order(boolean withPoints, int first, int second) {
    // Those who write points put the day first.
    if (withPoints || first == second || first == 0 || second == 0) {
      return Habit.NONE;
    }
    if (first > 12) {
      return Habit.DAY_FIRST;
    }
    return second > 12 ? Habit.MONTH_FIRST : null;
  }

  /** Returns false if there is no such day. */
  static boolean set(Moment moment, Habit order, int first, int second, int year) {
    boolean monthFirst = order == Habit.MONTH_FIRST;
    return moment.setDate(year, monthFirst ? first : second, monthFirst ? second : first);
  }

  /** The number that the digits spell, or -1. */
  private static int number(byte[] array, int start, int end) {
    int number = 0;
    for (int at = start; at < end; at++) {
      if (array[at] < '0' || array[at] > '9') {
        return -1;
      }
      number = number * 10 + array[at] - '0';
    }
    return number;
  }
}
