package dev.graft.input;

/** Reads text of any dialect as the symbols that give it its shape. For one thread. */
final class Symbols {
  /** An ESCAPED symbol is the escape and the byte after it, or the whole of a CRLF. */
  enum Symbol {
    DELIMITER,
    QUOTE,
    ESCAPED,
    LINE_END,
    BLANK,
    OTHER
  }

  private final Dialect dialect;

  /** By byte: whether any symbol but OTHER may start with it. */
  private final boolean[] special = new boolean[256];

  /** The place after the symbol last read. */
  int after;

  Symbols(Dialect dialect) {
    this.dialect = dialect;
    byte[][] marks = {
      dialect.delimiter, dialect.quote, dialect.escape, {' '}, {'\t'}, {'\n'}, {'\r'}
    };
    for (byte[] mark : marks) {
      if (mark.length > 0) {
        special[mark[0] & 0xFF] = true;
      }
    }
  }

  Symbol read(byte[] text, int at, int end) {
    after = at + 1;
    return special[text[at] & 0xFF] ? readSpecial(text, at, end) : Symbol.OTHER;
  }

  private Symbol readSpecial(byte[] text, int at, int end) {
    if (Scan.isLineEnd(text[at])) {
      after = Scan.pastLineEnd(text, at, end);
      return Symbol.LINE_END;
    }
    if (Scan.startsWith(text, at, end, dialect.delimiter)) {
      after = at + dialect.delimiter.length;
      return Symbol.DELIMITER;
    }
    if (Scan.startsWith(text, at, end, dialect.quote)) {
      after = at + dialect.quote.length;
      return Symbol.QUOTE;
    }
    int escaped = at + dialect.escape.length;
    if (Scan.startsWith(text, at, end - 1, dialect.escape)
        && (dialect.options.multiline() || !Scan.isLineEnd(text[escaped]))) {
      after = Scan.pastLineEnd(text, escaped, end);
      return Symbol.ESCAPED;
    }
    return text[at] == ' ' || text[at] == '\t' ? Symbol.BLANK : Symbol.OTHER;
  }
}
