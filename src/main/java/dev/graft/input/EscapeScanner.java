package dev.graft.input;

import dev.graft.graph.Limits;

/**
 * Splits dialects that have an escape and whose marks are single bytes, such as MySQL's dumps. Only
 * a cell with an escape or a doubled quote is copied.
 */
final class EscapeScanner extends ByteSplitter {
  private final byte escape;
  private final boolean trim;

  EscapeScanner(Dialect dialect) {
    super(dialect);
    escape = dialect.escape[0];
    trim = dialect.options.trim();
  }

  @Override
  int splitRow(byte[] text, int start, int end) {
    int limit = dialect.options.multiline() ? end : Scan.lineEnd(text, start, end);
    int at = start;
    while (true) {
      int cell = trim ? skipBlanks(text, at) : at;
      at = text[cell] == quote ? quotedCell(text, cell + 1, limit) : bareCell(text, cell, limit);
      if (text[at] != delimiter || trouble != Trouble.NONE) {
        return finish(text, start, Scan.pastLineEnd(text, at, end));
      }
      at++;
    }
  }

  /** Adds the cell, and returns the place after it. */
  private int bareCell(byte[] text, int start, int limit) {
    int at = start;
    int lastEscapeEnd = start;
    while (text[at] != delimiter && !Scan.isLineEnd(text[at])) {
      if (escapes(text, at, limit)) {
        at = Scan.pastLineEnd(text, at + 1, limit);
        lastEscapeEnd = at;
      } else {
        at++;
      }
    }
    int end = at;
    while (trim && end > lastEscapeEnd && isBlank(text[end - 1])) {
      end--;
    }
    if (lastEscapeEnd == start || dialect.nulls.has(text, start, end)) {
      add(start, end);
    } else {
      add(~rewrite(text, start, end, NO_QUOTE, true), ~rewritten.size());
    }
    return at;
  }

  /** Adds the cell whose content starts at {@code start}, and returns the place after it. */
  private int quotedCell(byte[] text, int start, int limit) {
    int at = start;
    boolean asWritten = true;
    for (; at < limit && (text[at] != quote || text[at + 1] == quote); at++) {
      if (text[at] == quote || escapes(text, at, limit)) {
        asWritten = false;
        at++;
      }
    }
    if (at == limit) {
      trouble = Trouble.OPEN_QUOTE;
      return limit;
    }
    boolean mayBeNull = !dialect.options.quotedEmptyIsString();
    if (asWritten) {
      add(start, mayBeNull ? at : ~at);
    } else {
      addRewritten(text, start, at, mayBeNull);
    }
    int after = skipBlanks(text, at + 1);
    if (text[after] != delimiter && !Scan.isLineEnd(text[after])) {
      trouble = Trouble.TEXT_AFTER_QUOTE;
    }
    return after;
  }

  /** Null values are matched once quotes are undone, but before escapes are. */
  private void addRewritten(byte[] text, int start, int end, boolean mayBeNull) {
    int mark = rewrite(text, start, end, quote, false);
    if (mayBeNull && dialect.nulls.has(rewritten.array(), mark, rewritten.size())) {
      add(~mark, rewritten.size());
    } else {
      rewritten.setSize(mark);
      add(~rewrite(text, start, end, quote, true), ~rewritten.size());
    }
  }

  /**
   * Copies a cell without the second of each {@code doubled}, and returns where the copy starts.
   */
  private int rewrite(byte[] text, int start, int end, int doubled, boolean unescape) {
    int mark = rewritten.size();
    for (int at = start; at < end; at++) {
      if (!escapes(text, at, end)) {
        rewritten.putByte(text[at]);
        at += text[at] == doubled ? 1 : 0;
      } else if (unescape) {
        rewritten.putByte(Dialect.unescape(text[++at]));
      } else {
        rewritten.putByte(escape).putByte(text[++at]);
      }
      if (rewritten.size() - mark > (unescape ? 1 : 2) * Limits.CELL_BYTES) {
        throw Malformed.longCell();
      }
    }
    return mark;
  }

  /** An escape with nothing after it is only text. */
  private boolean escapes(byte[] text, int at, int limit) {
    return text[at] == escape && at + 1 < limit;
  }
}
