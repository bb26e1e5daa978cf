package dev.graft.expr;

import dev.graft.graph.Rejection;
import dev.graft.graph.Texts;
import dev.graft.graph.ValueType;
import dev.graft.graph.text.ValueFormat;
import java.math.BigDecimal;
import java.util.HexFormat;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** The values of tokens, for the grammars. */
public final class Tokens {
  private static final int LONG_DIGITS = 18;
  private static final ValueFormat WITH_POINT =
      new ValueFormat(null, '.', ValueFormat.DEFAULT.zone());
  private static final String ESCAPES = "ntrbf0\\'\"`/";
  private static final String ESCAPED = "\n\t\r\b\f\0\\'\"`/";

  private Tokens() {}

  /** A name, without its backquotes if it has them. */
  public static String name(Token token) {
    String text = token.getText();
    if (text.charAt(0) != '`') {
      return text;
    }
    if (text.length() == 2) {
      throw SyntaxErrors.at(token, "a name cannot be empty");
    }
    return text.substring(1, text.length() - 1).replace("``", "`");
  }

  /** A text without its quotes and escapes. A backslash that starts no escape stays. */
  public static String text(Token token) {
    String text = unquote(token.getText());
    if (text == null) {
      throw SyntaxErrors.at(token, "this text has a \\u escape for half of a character");
    }
    return text;
  }

  /** The same from the token's characters; null if an escape gives half of a character. */
  public static @Nullable String unquote(String quoted) {
    String body = quoted.substring(1, quoted.length() - 1);
    char quote = quoted.charAt(0);
    return body.indexOf('\\') < 0 && body.indexOf(quote) < 0 ? body : unescape(body, quote);
  }

  private static @Nullable String unescape(String body, char quote) {
    StringBuilder text = new StringBuilder(body.length());
    int at = 0;
    while (at < body.length()) {
      char next = body.charAt(at++);
      if (next == '\\') {
        at = appendEscape(body, at, text);
      } else {
        text.append(next);
        at += next == quote ? 1 : 0;
      }
    }
    if (text.codePoints().anyMatch(point -> Character.getType(point) == Character.SURROGATE)) {
      return null;
    }
    return text.toString();
  }

  /** Appends what follows a backslash, and returns where the text goes on. */
  private static int appendEscape(String body, int at, StringBuilder text) {
    int simple = ESCAPES.indexOf(body.charAt(at));
    if (simple >= 0) {
      text.append(ESCAPED.charAt(simple));
      return at + 1;
    }
    if (body.charAt(at) == '\n' || body.charAt(at) == '\r') {
      return at + (body.startsWith("\r\n", at) ? 2 : 1); // a console's mark that the line goes on
    }
    int end = at + "u0000".length();
    if (body.charAt(at) == 'u'
        && end <= body.length()
        && body.substring(at + 1, end).chars().allMatch(HexFormat::isHexDigit)) {
      text.append((char) HexFormat.fromHexDigits(body, at + 1, end));
      return end;
    }
    text.append('\\');
    return at;
  }

  /**
   * An int, a double if it has a point or an exponent, or a decimal if it is whole and too long.
   *
   * @param prefix the point of a number such as .5, which is a token of its own
   */
  public static Object number(String prefix, Token token) {
    String text = prefix.concat(token.getText());
    try {
      if (text.length() > 2 && (text.charAt(1) | ' ') == 'x') {
        return Long.parseLong(text, 2, text.length(), 16);
      }
      if (text.indexOf('.') >= 0 || text.indexOf('e') >= 0 || text.indexOf('E') >= 0) {
        return Casts.cast(text, ValueType.DOUBLE, WITH_POINT);
      }
      return text.length() <= LONG_DIGITS
          ? Long.valueOf(text)
          : narrowed((BigDecimal) Casts.cast(text, ValueType.DECIMAL, WITH_POINT));
    } catch (Rejection | NumberFormatException e) {
      throw SyntaxErrors.at(token, Texts.quote(text) + " is not a number, or is too large");
    }
  }

  static Object narrowed(BigDecimal whole) {
    return whole.toBigInteger().bitLength() < Long.SIZE ? (Object) whole.longValue() : whole;
  }
}
