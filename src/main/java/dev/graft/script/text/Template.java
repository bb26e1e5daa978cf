package dev.graft.script.text;

import dev.graft.expr.Tokens;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A statement with {@code $0}, {@code $1} and so on in place of its plain texts and numbers. The
 * million statements of a dump have only a few templates, and only those need to be parsed.
 */
public final class Template {
  private static final String[] TYPES = {"date", "time", "datetime", "timestamp", "decimal"};

  /** After these, literals stay: they name columns, or make a list that is searched as a set. */
  private static final String[] LAST_WORDS = {"return", "yield", "in"};

  private static final int MOST_DIGITS = 40;

  private final StringBuilder shape = new StringBuilder();
  private final List<Object> literals = new ArrayList<>();
  private String text = "";
  private int copied;

  /** Beyond ASCII this is generous, which at worst leaves a literal in its place. */
  static boolean isNamePart(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || isDigit(c) || c == '_' || c > 0xA0;
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /** The values that were taken out, until the next call of {@link #of}. */
  public List<Object> literals() {
    return literals;
  }

  /** The statement's template, or null if it has something that looks like a placeholder. */
  public @Nullable String of(String statement) {
    text = statement;
    shape.setLength(0);
    literals.clear();
    copied = 0;
    boolean taking = true;
    int lastStart = 0;
    int lastEnd = 0;
    for (int at = 0; at < text.length(); ) {
      char first = text.charAt(at);
      int end = at + 1;
      if (first == '"' || first == '\'' || first == '`') {
        end = endOfQuoted(at);
        boolean typed = isOneOf(lastStart, lastEnd, TYPES);
        replace(at, end, taking && first != '`' ? quoted(at, end) : null, typed);
      } else if (isDigit(first)) {
        end = endOfNumber(at);
        replace(at, end, taking && charAt(at - 1) != '.' ? number(at, end) : null, false);
      } else if (isNamePart(first)) {
        end = endOfName(at);
        taking = taking && !isOneOf(at, end, LAST_WORDS);
      } else if (first == '$' && isDigit(charAt(end))) {
        return null;
      }
      if (first > ' ') {
        lastStart = at;
        lastEnd = end;
      }
      at = end;
    }
    return shape.append(text, copied, text.length()).toString();
  }

  /** A typed literal such as {@code DATE '2024-01-31'} becomes the cast that it stands for. */
  private void replace(int start, int end, @Nullable Object value, boolean typed) {
    if (value != null) {
      shape.append(text, copied, start).append(typed ? '(' : ' ').append('$');
      shape.append(literals.size()).append(typed ? ')' : ' ');
      literals.add(value);
      copied = end;
    }
  }

  /** Past the end of the text if the quote never closes. */
  private int endOfQuoted(int start) {
    char quote = text.charAt(start);
    int at = start + 1;
    while (at < text.length() && (text.charAt(at) != quote || charAt(at + 1) == quote)) {
      char next = text.charAt(at);
      at += next == quote || (next == '\\' && quote != '`') ? 2 : 1;
    }
    return at + 1;
  }

  private @Nullable String quoted(int start, int end) {
    return end > text.length() ? null : Tokens.unquote(text.substring(start, end));
  }

  private int endOfName(int start) {
    int at = start;
    while (isNamePart(charAt(at))) {
      at++;
    }
    return at;
  }

  /** Takes in all that clings to the digits, so that {@code 0x1f} and {@code 1.e} are not cut. */
  private int endOfNumber(int start) {
    int at = endOfName(start);
    while (charAt(at) == '.'
        || ((charAt(at) == '-' || charAt(at) == '+') && (charAt(at - 1) | ' ') == 'e')) {
      at = endOfName(at + 1);
    }
    return at;
  }

  /** The value of an int or a double in its plain form; null leaves the rest to the parser. */
  private @Nullable Object number(int start, int end) {
    int at = endOfDigits(start);
    if (end - start > MOST_DIGITS || (text.charAt(start) == '0' && at > start + 1)) {
      return null;
    }
    if (at == end) {
      return whole(start, end);
    }
    if (charAt(at) == '.' && isDigit(charAt(at + 1))) {
      at = endOfDigits(at + 1);
    }
    int exponent = at + (charAt(at + 1) == '-' || charAt(at + 1) == '+' ? 2 : 1);
    boolean mild = end > exponent && end - exponent <= 2 && endOfDigits(exponent) == end;
    boolean plain = at == end || ((charAt(at) | ' ') == 'e' && mild);
    return plain ? Double.valueOf(text.substring(start, end)) : null;
  }

  private @Nullable Long whole(int start, int end) {
    try {
      return Long.parseLong(text, start, end, 10);
    } catch (NumberFormatException tooLarge) {
      return null;
    }
  }

  private int endOfDigits(int start) {
    int at = start;
    while (isDigit(charAt(at))) {
      at++;
    }
    return at;
  }

  private boolean isOneOf(int start, int end, String[] words) {
    for (String word : words) {
      if (word.length() == end - start
          && word.charAt(0) == (text.charAt(start) | ' ')
          && text.regionMatches(true, start, word, 0, end - start)) {
        return true;
      }
    }
    return false;
  }

  private char charAt(int at) {
    return at >= 0 && at < text.length() ? text.charAt(at) : ' ';
  }
}
