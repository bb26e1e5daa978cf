package dev.graft.expr;

import dev.graft.graph.Limits;
import dev.graft.graph.Rejection;
import dev.graft.graph.Texts;
import dev.graft.graph.Values;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Computes with numbers. The result has the later type of int, float, double and decimal. */
final class Arithmetic {
  private static final long LARGEST_EXACT_DOUBLE = 1L << 53;

  private Arithmetic() {}

  static int compare(Number left, Number right) {
    if (left instanceof Long first && right instanceof Long second) {
      return Long.compare(first, second);
    }
    if (isExactDouble(left) && isExactDouble(right)) {
      // Adding zero turns -0.0 into 0.0.
      return Double.compare(left.doubleValue() + 0.0, right.doubleValue() + 0.0);
    }
    return Values.exact(left).compareTo(Values.exact(right));
  }

  private static boolean isExactDouble(Number number) {
    return number instanceof Double
        || (number instanceof Long whole
            && whole > -LARGEST_EXACT_DOUBLE
            && whole < LARGEST_EXACT_DOUBLE);
  }

  static Number apply(Operator operator, Number left, Number right) {
    if ((operator == Operator.DIVIDE || operator == Operator.REMAINDER)
        && compare(right, 0L) == 0) {
      throw failure(operator, left, right, "divides by zero");
    }
    try {
      if (left instanceof Long first && right instanceof Long second) {
        return onInts(operator, first, second);
      }
      return onFractions(operator, left, right);
    } catch (ArithmeticException e) {
      throw failure(operator, left, right, "overflows; cast an int with decimal() for more room");
    }
  }

  private static long onInts(Operator operator, long left, long right) {
    return switch (operator) {
      case ADD -> Math.addExact(left, right);
      case SUBTRACT -> Math.subtractExact(left, right);
      case MULTIPLY -> Math.multiplyExact(left, right);
      case DIVIDE -> right == -1 ? Math.negateExact(left) : left / right;
      default -> left % right;
    };
  }

  private static Number onFractions(Operator operator, Number left, Number right) {
    if (left instanceof BigDecimal || right instanceof BigDecimal) {
      return bounded(onDecimals(operator, Values.exact(left), Values.exact(right)));
    }
    double result = onDoubles(operator, widened(left), widened(right));
    return finite(result, left instanceof Double || right instanceof Double);
  }

  private static double widened(Number number) {
    return number instanceof Float ? Values.exact(number).doubleValue() : number.doubleValue();
  }

  private static double onDoubles(Operator operator, double left, double right) {
    return switch (operator) {
      case ADD -> left + right;
      case SUBTRACT -> left - right;
      case MULTIPLY -> left * right;
      case DIVIDE -> left / right;
      default -> left % right;
    };
  }

  private static BigDecimal onDecimals(Operator operator, BigDecimal left, BigDecimal right) {
    return switch (operator) {
      case ADD -> left.add(right);
      case SUBTRACT -> left.subtract(right);
      case MULTIPLY -> left.multiply(right);
      case DIVIDE -> left.divide(right, divisionPrecision(left));
      default -> left.subtract(left.divide(right, 0, RoundingMode.DOWN).multiply(right));
    };
  }

  private static MathContext divisionPrecision(BigDecimal dividend) {
    int digits = Math.max(MathContext.DECIMAL128.getPrecision(), dividend.precision() + 1);
    return new MathContext(digits, RoundingMode.HALF_EVEN);
  }

  private static Number finite(double value, boolean wide) {
    Number result = wide ? (Number) value : (Number) (float) value;
    if (Double.isInfinite(result.doubleValue())) {
      throw new ArithmeticException();
    }
    return result;
  }

  private static BigDecimal bounded(BigDecimal value) {
    BigDecimal stripped = value.stripTrailingZeros();
    if (stripped.precision() - stripped.scale() > Limits.NUMBER_DIGITS
        || Math.max(stripped.precision(), stripped.scale()) > Limits.NUMBER_DIGITS) {
      throw new ArithmeticException();
    }
    return stripped;
  }

  static Number negate(Number number) {
    return apply(Operator.MULTIPLY, -1L, number);
  }

  static Number abs(Number number) {
    return Math.copySign(1, number.doubleValue()) < 0 ? negate(number) : number;
  }

  /** Rounds to that many decimal places, halves away from zero, and keeps the type. */
  static Number round(Number number, long places) {
    BigDecimal exact = Values.exact(number);
    if (places >= exact.scale()) {
      return number;
    }
    int scale = (int) Math.max(places, -Limits.NUMBER_DIGITS - 1);
    BigDecimal rounded = exact.setScale(scale, RoundingMode.HALF_UP);
    try {
      if (number instanceof Long) {
        return rounded.longValueExact();
      }
      return number instanceof BigDecimal
          ? bounded(rounded)
          : finite(rounded.doubleValue(), number instanceof Double);
    } catch (ArithmeticException e) {
      throw Operations.failure("rounding " + Operations.describe(number) + " overflows");
    }
  }

  private static Rejection failure(Operator operator, Number left, Number right, String what) {
    String computation = Values.text(left) + " " + operator + " " + Values.text(right);
    return Operations.failure(Texts.quote(computation) + " " + what);
  }
}
