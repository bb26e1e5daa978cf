package dev.graft.graph.text;

/** Reads the ISO forms that programs write. Each method returns false for anything else. */
final class IsoText {
  private static final int DATE = "2024-01-31".length();
  private static final int TO_MINUTES = "09:30".length();
  private static final int TWO_MORE = ":00".length();

  private IsoText() {}

  /** Reads ten bytes. */
  static boolean readDate(byte[] text, int at, Moment moment) {
    int century = pair(text, at);
    int year = pair(text, at + 2);
    return text[at + 4] == '-'
        && text[at + 7] == '-'
        && (century | year) >= 0
        && moment.setDate(century * 100 + year, pair(text, at + 5), pair(text, at + 8));
  }

  static boolean readDateTime(byte[] text, int start, int end, Moment moment) {
    int gap = start + DATE;
    if (gap > end || !readDate(text, start, moment)) {
      return false;
    }
    return gap == end
        || ((text[gap] == 'T' || text[gap] == ' ') && readTime(text, gap + 1, end, moment));
  }

  static boolean readTime(byte[] text, int start, int end, Moment moment) {
    int at = start + TO_MINUTES;
    if (at > end || text[start + 2] != ':') {
      return false;
    }
    int second = 0;
    if (at + TWO_MORE <= end && text[at] == ':') {
      second = pair(text, at + 1);
      at += TWO_MORE;
      if (at + 1 < end && text[at] == '.') {
        at = readFraction(text, at, end, moment);
      }
    }
    return moment.setTime(pair(text, start), pair(text, start + 3), second)
        && (at == end || readOffset(text, at, end, moment));
  }

  /** Returns where the digits after the point end, or the point's place if there are none. */
  private static int readFraction(byte[] text, int point, int end, Moment moment) {
    int at = point + 1;
    int nano = 0;
    for (int place = 0; place < Moment.NANO_DIGITS; place++) {
      boolean digit = at < end && text[at] >= '0' && text[at] <= '9';
      nano = nano * 10 + (digit ? text[at++] - '0' : 0);
    }
    moment.nano = nano;
    return at == point + 1 ? point : at;
  }

  private static boolean readOffset(byte[] text, int at, int end, Moment moment) {
    int length = end - at;
    if (length == 1) {
      return text[at] == 'Z' && moment.setOffset(false, 0, 0);
    }
    boolean hoursOnly = length == "+01".length();
    boolean withMinutes =
        length == "+0100".length() || (length == "+01:00".length() && text[at + 3] == ':');
    return (text[at] == '+' || text[at] == '-')
        && (hoursOnly || withMinutes)
        && moment.setOffset(
            text[at] == '-', pair(text, at + 1), hoursOnly ? 0 : pair(text, end - 2));
  }

  /** The number of two digits, or -1. */
  private static int pair(byte[] text, int at) {
    int tens = text[at] - '0';
    int ones = text[at + 1] - '0';
    return (tens | ones | (9 - tens) | (9 - ones)) < 0 ? -1 : tens * 10 + ones;
  }
}
