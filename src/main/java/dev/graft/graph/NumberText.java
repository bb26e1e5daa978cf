package dev.graft.graph;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;

/**
 * Numbers as text. Ids and canonical JSON are made of this text, so it must not vary with the JDK,
 * as {@link Double#toString} does.
 */
final class NumberText {
  private static final int MOST_PLAIN_ZEROS = 40;

  private NumberText() {}

  /** The shortest text that reads back as the same double, with a point or an exponent. */
  static String of(double value) {
    return NumberOutput.toString(value, true);
  }

  static String of(float value) {
    return NumberOutput.toString(value, true);
  }

  /** Without trailing zeros, and with an exponent only where plain digits would run long. */
  static String of(BigDecimal value) {
    BigDecimal stripped = value.stripTrailingZeros();
    long scale = stripped.scale();
    boolean plain = -scale <= MOST_PLAIN_ZEROS && scale - stripped.precision() <= MOST_PLAIN_ZEROS;
    return plain ? stripped.toPlainString() : stripped.toString();
  }

  static String withPoint(BigDecimal value) {
    String text = of(value);
    return text.indexOf('.') < 0 && text.indexOf('E') < 0 ? text + ".0" : text;
  }
}
