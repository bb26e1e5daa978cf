package dev.graft.graph.text;

import dev.graft.graph.Rejection;
import dev.graft.graph.Slice;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Reads a spreadsheet's number for a day, such as 45322.5, as a time on a wall clock. */
final class SerialDayReader implements MomentReader {
  static final String NAME = "excel-days";

  /** 1 March 1900. Spreadsheets disagree on the days before it. */
  private static final long FIRST = 61;

  private static final long YEAR_1970 = 25_569;
  private static final long YEAR_10000 = 2_958_466;
  private static final int MOST_DIGITS = 7;
  private static final long MILLIS_PER_DAY = Moment.SECONDS_PER_DAY * 1000L;

  @Override
  public void read(Slice text, Moment moment) {
    long millis = millis(text.toString());
    if (millis < FIRST * MILLIS_PER_DAY || millis >= YEAR_10000 * MILLIS_PER_DAY) {
      throw notADay(text.toString());
    }
    moment.epochDay = millis / MILLIS_PER_DAY - YEAR_1970;
    moment.secondOfDay = (int) (millis % MILLIS_PER_DAY / 1000);
    moment.nano = (int) (millis % 1000) * 1_000_000;
  }

  /** A spreadsheet holds nothing finer, and the digits past it are those of a binary fraction. */
  private static long millis(String written) {
    Numeral days;
    try {
      days = Numeral.read(written, '\0', true);
    } catch (Rejection e) {
      throw notADay(written);
    }
    if (days.wholeDigits() < 1 || days.wholeDigits() > MOST_DIGITS) {
      throw notADay(written);
    }
    BigDecimal millis = days.toDecimal().multiply(BigDecimal.valueOf(MILLIS_PER_DAY));
    return millis.setScale(0, RoundingMode.HALF_UP).longValue();
  }

  private static Rejection notADay(String written) {
    return ValueParser.refusal(
        written,
        "is not a count of days from 61 to 2958465, as format "
            + NAME
            + " reads; mend one of them");
  }
}
