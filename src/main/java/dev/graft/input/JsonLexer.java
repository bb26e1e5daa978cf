package dev.graft.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.graph.Bytes;
import dev.graft.graph.Limits;
import dev.graft.graph.Texts;
import dev.graft.graph.Words;
import org.jspecify.annotations.Nullable;

/** Reads JSON's scalars from text that is followed by a line end. */
final class JsonLexer {
  /** The {@link #flaw} of text that is not UTF-8; the caller knows which encoding to name. */
  static final String BAD_BYTES = "bytes that are not valid";

  private static final long QUOTES = Scan.repeat('"');
  private static final long BACKSLASHES = Scan.repeat('\\');
  private static final String ESCAPES = "\"\\/bfnrt";
  private static final String ESCAPED = "\"\\/\b\f\n\r\t";
  private static final int SHOWN_BYTES = 20;

  /** The strings that had escapes, without them. */
  final Bytes unescaped = new Bytes();

  byte[] text = unescaped.array();
  int limit;

  /**
   * The last string's content; a negative start is the complement of a place in {@link #unescaped}.
   */
  int stringStart;

  int stringEnd;

  /** What makes well-formed JSON unfit to be a row. */
  @Nullable String flaw;

  /** Where the last syntax error is. */
  int errorAt;

  void reset(byte[] newText, int newLimit) {
    text = newText;
    limit = newLimit;
    flaw = null;
    unescaped.clear();
  }

  /** The array that holds a string with that {@link #stringStart}. */
  byte[] arrayOf(int start) {
    return start >= 0 ? text : unescaped.array();
  }

  static int placeOf(int start) {
    return start >= 0 ? start : ~start;
  }

  int skipSpace(int from) {
    return text[from] > ' ' ? from : skipSomeSpace(from);
  }

  private int skipSomeSpace(int from) {
    int at = from;
    while (at < limit && isSpace(text[at])) {
      at++;
    }
    return at;
  }

  static boolean isSpace(int value) {
    return value == ' ' || value == '\n' || value == '\r' || value == '\t';
  }

  /** Reads the string whose opening quote is at {@code quote}, and returns the place after it. */
  int string(int quote) {
    int at = plainEnd(quote + 1);
    if (text[at] != '"') {
      return unusualString(quote + 1, at);
    }
    stringStart = quote + 1;
    stringEnd = at;
    return at + 1;
  }

  /** Finds the next quote, backslash, control character or byte past ASCII. */
  private int plainEnd(int from) {
    byte[] bytes = text;
    for (int at = from; ; at += Long.BYTES) {
      long word = Words.getLong(bytes, at);
      long flags =
          Scan.firstEqual(word, QUOTES)
              | Scan.firstEqual(word, BACKSLASHES)
              | Scan.firstBelow(word, ' ')
              | (word & Scan.HIGH_BITS);
      if (flags != 0) {
        return at + Scan.place(flags);
      }
    }
  }

  private int unusualString(int start, int from) {
    int mark = unescaped.size();
    int copied = start;
    int at = from;
    for (; text[at] != '"'; at = plainEnd(at)) {
      if (text[at] < 0) {
        int length = Utf8.sequenceLength(text, at);
        flaw = length == 0 ? BAD_BYTES : flaw;
        at += Math.max(length, 1);
      } else if (text[at] == '\\') {
        unescaped.put(text, copied, at);
        at = escape(at + 1);
        copied = at;
      } else {
        throw expected("a closing quote (line breaks and tabs in a string need escapes)", at);
      }
      if (unescaped.size() - mark > Limits.CELL_BYTES) {
        throw Malformed.longCell();
      }
    }
    stringStart = copied == start ? start : ~mark;
    stringEnd = copied == start ? at : unescaped.put(text, copied, at).size();
    return at + 1;
  }

  private int escape(int at) {
    if (text[at] != 'u') {
      int which = ESCAPES.indexOf(text[at]);
      if (which < 0) {
        throw expected("an escape such as \\n, \\\" or \\\\", at - 1);
      }
      unescaped.putByte(ESCAPED.charAt(which));
      return at + 1;
    }
    char unit = codeUnit(at + 1);
    if (Character.isHighSurrogate(unit) && text[at + 5] == '\\' && text[at + 6] == 'u') {
      char low = codeUnit(at + 7);
      if (Character.isLowSurrogate(low)) {
        Utf8.put(Character.toCodePoint(unit, low), unescaped);
        return at + 11;
      }
    }
    if (Character.isSurrogate(unit)) {
      flaw =
          "the escape \\u"
              + Integer.toHexString(unit)
              + ", which is half of a surrogate pair and not valid text; remove it or add its other half";
    }
    Utf8.put(unit, unescaped);
    return at + 5;
  }

  private char codeUnit(int from) {
    int unit = 0;
    for (int at = from; at < from + 4; at++) {
      int digit = Character.digit(text[at], 16);
      if (digit < 0) {
        throw expected("four hex digits", from);
      }
      unit = unit * 16 + digit;
    }
    return (char) unit;
  }

  int number(int from) {
    int at = text[from] == '-' ? from + 1 : from;
    at = text[at] == '0' ? at + 1 : digits(at, at == from ? "a value" : "a digit");
    if (text[at] == '.') {
      at = digits(at + 1, "a digit");
    }
    if ((text[at] | ' ') == 'e') {
      at = digits(text[at + 1] == '+' || text[at + 1] == '-' ? at + 2 : at + 1, "a digit");
    }
    return at;
  }

  private int digits(int from, String what) {
    int at = from;
    while (text[at] >= '0' && text[at] <= '9') {
      at++;
    }
    if (at == from) {
      throw expected(what, at);
    }
    return at;
  }

  int literal(int from, String word) {
    for (int i = 1; i < word.length(); i++) {
      if (text[from + i] != word.charAt(i)) {
        throw expected("a value", from);
      }
    }
    return from + word.length();
  }

  Malformed expected(String what, int at) {
    errorAt = Math.min(at, limit);
    return expected(what, text, at, limit);
  }

  static Malformed expected(String what, byte[] text, int at, int end) {
    String found = "its end";
    if (at < end) {
      int shown = Scan.lineEnd(text, at + 1, Math.min(end, at + SHOWN_BYTES));
      found = Texts.quote(new String(text, at, shown - at, UTF_8));
    }
    return Malformed.syntax("expected " + what + " but found " + found + whyNotJson(what, found));
  }

  /** Names what other languages allow, and people take for JSON. */
  private static String whyNotJson(String what, String found) {
    if (found.matches("(?s)'(NaN|Infinity).*")) {
      return " (JSON has no NaN or Infinity: write null)";
    }
    if (found.startsWith("'//") || found.startsWith("'/*")) {
      return " (JSON has no comments)";
    }
    boolean closes = found.startsWith("']") || found.startsWith("'}");
    boolean wanted = what.equals("a value") || what.startsWith("a key");
    return closes && wanted ? " (JSON allows no comma after the last item)" : "";
  }
}
