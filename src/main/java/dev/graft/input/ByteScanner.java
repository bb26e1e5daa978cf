package dev.graft.input;

import dev.graft.graph.Limits;
import dev.graft.graph.Words;

/** Splits the plain dialects in place: a delimiter of one byte, doubled quotes, no escape. */
final class ByteScanner extends ByteSplitter {
  private final long delimiters;
  private final long quotes;
  private final boolean trim;
  private final boolean multiline;
  private final boolean quotedIsText;

  ByteScanner(Dialect dialect) {
    super(dialect);
    delimiters = Scan.repeat(delimiter);
    quotes = Scan.repeat(quote);
    trim = dialect.options.trim();
    multiline = dialect.options.multiline();
    quotedIsText = dialect.options.quotedEmptyIsString();
  }

  @Override
  int splitRow(byte[] text, int start, int end) {
    int quoteLimit = multiline ? end : Scan.lineEnd(text, start, end);
    long seen = 0;
    boolean quoted = false;
    int at = start;
    while (true) {
      int cell = text[at] <= ' ' && trim ? skipBlanks(text, at) : at;
      if (text[cell] == quote) {
        quoted = true;
        at = quotedCell(text, cell + 1, quoteLimit);
      } else {
        at = cell;
        while (true) {
          long word = Words.getLong(text, at);
          long stops = Scan.firstEqual(word, delimiters) | Scan.firstBelow(word, '\r' + 1);
          seen |= word;
          if (stops == 0) {
            at += Long.BYTES;
            continue;
          }
          at += Scan.place(stops);
          if (text[at] == delimiter || Scan.isLineEnd(text[at])) {
            break;
          }
          at++;
        }
        add(cell, at > cell && text[at - 1] <= ' ' && trim ? trimmedEnd(text, at) : at);
      }
      if (text[at] != delimiter || trouble != Trouble.NONE) {
        break;
      }
      at++;
    }
    int next = Scan.pastLineEnd(text, at, end);
    if (quoted) {
      return finish(text, start, next);
    }
    lines = 1;
    validText = (seen & Scan.HIGH_BITS) == 0 || Utf8.isValid(text, start, at);
    return next;
  }

  /** Adds the cell whose content starts at {@code start}, and returns the place after it. */
  private int quotedCell(byte[] text, int start, int limit) {
    int closing = Scan.find(text, start, limit, quotes);
    if (closing + 1 < limit && text[closing + 1] == quote) {
      closing = withDoubledQuotes(text, start, closing, limit);
    } else {
      add(start, quotedIsText ? ~closing : closing);
    }
    if (closing == limit) {
      trouble = Trouble.OPEN_QUOTE;
      return limit;
    }
    int after = skipBlanks(text, closing + 1);
    if (text[after] != delimiter && !Scan.isLineEnd(text[after])) {
      trouble = Trouble.TEXT_AFTER_QUOTE;
    }
    return after;
  }

  private int withDoubledQuotes(byte[] text, int start, int firstQuote, int limit) {
    int mark = rewritten.size();
    int from = start;
    int at = firstQuote;
    while (at + 1 < limit && text[at + 1] == quote) {
      rewrite(text, from, at + 1, mark);
      from = at + 2;
      at = Scan.find(text, from, limit, quotes);
    }
    rewrite(text, from, at, mark);
    add(~mark, quotedIsText ? ~rewritten.size() : rewritten.size());
    return at;
  }

  private void rewrite(byte[] text, int from, int to, int cellStart) {
    if (rewritten.size() - cellStart + to - from > Limits.CELL_BYTES) {
      throw Malformed.longCell();
    }
    rewritten.put(text, from, to);
  }

  /** The cell starts with something else, so this stops inside it. */
  private int trimmedEnd(byte[] text, int end) {
    int at = end;
    while (isBlank(text[at - 1])) {
      at--;
    }
    return at;
  }
}
