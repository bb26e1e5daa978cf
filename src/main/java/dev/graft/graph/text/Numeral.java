package dev.graft.graph.text;

import static dev.graft.graph.text.ValueParser.refusal;

import dev.graft.graph.Limits;
import dev.graft.graph.Rejection;
import dev.graft.graph.Texts;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number in any spelling, taken apart as digits times a power of ten. Nothing is computed until
 * the caller has seen how large it is.
 *
 * @param digits with no zero at either end, or "0"
 */
record Numeral(boolean negative, String digits, long exponent, Habit habit) {
  private static final Pattern PARTS =
      Pattern.compile("([+-]?)((?=[.,]?\\d)[\\d.,' ]++)(?:[eE]([+-]?)(\\d++))?");

  /** Thousands, or India's lakhs and crores, with one separator throughout. */
  private static final Pattern GROUPED =
      Pattern.compile(
          "[1-9]\\d{0,2}([.,' ])\\d{3}(?:\\1\\d{3})*+|[1-9]\\d?(?:,\\d\\d(?=,))++,\\d{3}");

  /** Far past every type's range, and far from overflowing. */
  private static final long HUGE_EXPONENT = 999_999_999;

  /**
   * Reads a number.
   *
   * @param setMark the {@code decimalMark} option, or 0
   * @param forInt whether {@code 1.000} could as well be a thousand
   */
  static Numeral read(String written, char setMark, boolean forInt) {
    if (written.length() > 2 * Limits.NUMBER_DIGITS) {
      throw tooLong(written);
    }
    Matcher parts = PARTS.matcher(Typography.plain(written));
    if (!parts.matches()) {
      throw notANumber(written);
    }
    String body = parts.group(2);
    char mark = setMark == 0 ? markShownBy(parts, written, forInt) : setMark;
    int markAt = mark == 0 ? -1 : body.indexOf(mark);
    String whole = markAt < 0 ? body : body.substring(0, markAt);
    String fraction = markAt < 0 ? "" : body.substring(markAt + 1);
    if (!isDigits(fraction) || !(isDigits(whole) || GROUPED.matcher(whole).matches())) {
      throw setMark == 0
          ? notANumber(written)
          : refusal(
              written,
              "is not a number with decimalMark '"
                  + setMark
                  + "', where other marks only group thousands; mend it, or change decimalMark");
    }
    String all = onlyDigits(whole) + fraction;
    if (all.length() > Limits.NUMBER_DIGITS) {
      throw tooLong(written);
    }
    Habit habit = mark == 0 ? Habit.NONE : mark == '.' ? Habit.POINT : Habit.COMMA;
    return stripped(parts.group(1).equals("-"), all, power(parts) - fraction.length(), habit);
  }

  /** The decimal mark that the number's own marks imply, or 0 if it has none. */
  private static char markShownBy(Matcher parts, String written, boolean forInt) {
    String body = parts.group(2);
    int last = Math.max(body.lastIndexOf('.'), body.lastIndexOf(','));
    if (last < 0) {
      return 0;
    }
    char mark = body.charAt(last);
    if (body.indexOf(mark) < last) {
      return mark == '.' ? ',' : '.';
    }
    boolean scientific = parts.group(4) != null;
    if ((mark == ',' || forInt) && !scientific && GROUPED.matcher(body).matches()) {
      throw refusal(
          written,
          "could have a decimal mark or a thousands mark; set decimalMark to \".\" or \",\"");
    }
    return mark;
  }

  private static long power(Matcher parts) {
    String digits = parts.group(4);
    long power = 0;
    for (int i = 0; digits != null && i < digits.length(); i++) {
      power = Math.min(power * 10 + (digits.charAt(i) - '0'), HUGE_EXPONENT);
    }
    return "-".equals(parts.group(3)) ? -power : power;
  }

  private static Numeral stripped(boolean negative, String digits, long exponent, Habit habit) {
    int start = 0;
    int end = digits.length();
    while (start < end && digits.charAt(start) == '0') {
      start++;
    }
    while (start < end && digits.charAt(end - 1) == '0') {
      end--;
    }
    return start == end
        ? new Numeral(negative, "0", 0, habit)
        : new Numeral(
            negative, digits.substring(start, end), exponent + digits.length() - end, habit);
  }

  private static boolean isDigits(String text) {
    return onlyDigits(text).length() == text.length();
  }

  private static String onlyDigits(String text) {
    StringBuilder digits = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      if (Character.isDigit(text.charAt(i))) {
        digits.append(text.charAt(i));
      }
    }
    return digits.toString();
  }

  private static Rejection notANumber(String written) {
    return refusal(
        written,
        "is not a number; write it like -12 or 1.5 with no unit, list it in nullValues, or use"
            + " type string");
  }

  static Rejection tooLong(String written) {
    return refusal(
        written,
        "is not a number of at most "
            + Texts.count(Limits.NUMBER_DIGITS, "digit")
            + "; use type string");
  }

  /** How many digits stand before the point. */
  long wholeDigits() {
    return digits.length() + exponent;
  }

  BigDecimal toDecimal() {
    BigDecimal size = new BigDecimal(new BigInteger(digits), Math.toIntExact(-exponent));
    return negative ? size.negate() : size;
  }

  String toScientific() {
    return (negative ? "-" : "") + digits + "e" + exponent;
  }
}
