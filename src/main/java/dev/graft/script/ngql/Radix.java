package dev.graft.script.ngql;

import java.math.BigInteger;

/** Octal and hexadecimal literals, for the lexer. */
final class Radix {
  /** Far past 64 bits; converting takes time that grows with the square of the length. */
  private static final int MOST_DIGITS = 100;

  private Radix() {}

  static String inDecimal(String literal) {
    boolean hex = (literal.charAt(1) | ' ') == 'x';
    return literal.length() > MOST_DIGITS
        ? literal
        : new BigInteger(literal.substring(hex ? 2 : 1), hex ? 16 : 8).toString();
  }
}
