package dev.graft.graph.text;

import dev.graft.graph.Rejection;
import dev.graft.graph.Slice;
import dev.graft.graph.Type;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Reads a count of seconds or milliseconds since 1970. */
final class EpochReader implements MomentReader {
  private static final String SECONDS = "epoch-seconds";
  private static final String MILLIS = "epoch-millis";
  private static final long START_OF_YEAR_0 = -62_167_219_200L;
  private static final long START_OF_YEAR_10000 = 253_402_300_800L;

  private final NumberParser scanner = new IntParser(Type.INT, '.');
  private final String name;
  private final boolean millis;

  EpochReader(String name) {
    this.name = name;
    millis = name.equals(MILLIS);
  }

  static boolean reads(String format) {
    return format.equals(SECONDS) || format.equals(MILLIS);
  }

  @Override
  public void read(Slice text, Moment moment) {
    long second;
    if (scanner.scan(text, '.') && scanner.places == 0) {
      second = millis ? Math.floorDiv(scanner.digits, 1000) : scanner.digits;
      moment.nano = millis ? Math.floorMod(scanner.digits, 1000) * 1_000_000 : 0;
    } else {
      BigDecimal seconds = exactSeconds(text.toString());
      BigDecimal whole = seconds.setScale(0, RoundingMode.FLOOR);
      second = whole.longValue();
      moment.nano = seconds.subtract(whole).movePointRight(Moment.NANO_DIGITS).intValue();
    }
    if (second < START_OF_YEAR_0 || second >= START_OF_YEAR_10000) {
      throw outOfRange(text.toString());
    }
    moment.epochDay = Math.floorDiv(second, Moment.SECONDS_PER_DAY);
    moment.secondOfDay = Math.floorMod(second, Moment.SECONDS_PER_DAY);
    moment.offset = 0;
  }

  private BigDecimal exactSeconds(String written) {
    Numeral numeral;
    try {
      numeral = Numeral.read(written, '\0', false);
    } catch (Rejection e) {
      throw ValueParser.refusal(
          written, "is not the plain number that format " + name + " reads; mend one of them");
    }
    int shift = millis ? 3 : 0;
    if (numeral.wholeDigits() > NumberParser.LONG_DIGITS) {
      throw outOfRange(written);
    }
    if (shift - numeral.exponent() > Moment.NANO_DIGITS) {
      throw ValueParser.refusal(written, "is finer than a nanosecond; round it");
    }
    return numeral.toDecimal().movePointLeft(shift);
  }

  private Rejection outOfRange(String written) {
    return ValueParser.refusal(
        written,
        "as "
            + name
            + " is outside the years 0 to 9999; "
            + (millis ? "check its unit against format" : "try format " + MILLIS));
  }
}
