package dev.graft.expr;

import dev.graft.graph.Rejection;
import java.util.List;

/** Checks that a value has the type that an operator or a function needs. */
final class Operands {
  private Operands() {}

  static String text(Object value, String user) {
    if (value instanceof String text) {
      return text;
    }
    throw misfit(value, user, "text", "cast it with string()");
  }

  static Number number(Object value, String user) {
    if (value instanceof Number number) {
      return number;
    }
    throw misfit(value, user, "a number", "cast it with int(), double() or decimal()");
  }

  static long whole(Object value, String user) {
    if (value instanceof Long whole) {
      return whole;
    }
    throw misfit(value, user, "an int", "cast it with int()");
  }

  static List<?> list(Object value, String user) {
    if (value instanceof List<?> items) {
      return items;
    }
    throw misfit(value, user, "a list", "write one as [a, b], or make one with split()");
  }

  private static Rejection misfit(Object value, String user, String wanted, String cure) {
    return Operations.failure(
        "'" + user + "' needs " + wanted + ", not " + Operations.describe(value) + "; " + cure);
  }
}
