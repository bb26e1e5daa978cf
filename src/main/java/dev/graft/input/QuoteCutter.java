package dev.graft.input;

/** Cuts a plain dialect by jumping from quote to quote. */
final class QuoteCutter implements Cutter {
  private final byte delimiter;
  private final byte quote;
  private final long quotes;
  private final byte[] comment;
  private final boolean trim;

  QuoteCutter(Dialect dialect) {
    delimiter = dialect.delimiter[0];
    quote = dialect.quote[0];
    quotes = Scan.repeat(quote);
    comment = dialect.comment;
    trim = dialect.options.trim();
  }

  @Override
  public int lastRowStart(byte[] text, int end) {
    int rowStart = 0;
    int outside = 0;
    while (true) {
      int at = Scan.find(text, outside, end, quotes);
      rowStart = Scan.lastLineStart(text, outside, at, rowStart);
      if (at == end) {
        return rowStart;
      }
      if (Scan.startsWith(text, rowStart, end, comment)) {
        outside = Scan.lineEnd(text, at, end);
      } else {
        outside = opensCell(text, at, rowStart) ? pastQuotedCells(text, at, end) : at + 1;
      }
    }
  }

  /** A quote anywhere but at the start of a cell is only text. */
  private boolean opensCell(byte[] text, int at, int rowStart) {
    int before = at - 1;
    while (before >= rowStart && text[before] != delimiter) {
      if (!trim || (text[before] != ' ' && text[before] != '\t')) {
        return false;
      }
      before--;
    }
    return true;
  }

  /** Passes a quoted cell, and those that follow it directly. */
  private int pastQuotedCells(byte[] text, int opening, int end) {
    int at = opening;
    while (true) {
      at = Scan.find(text, at + 1, end, quotes) + 1;
      if (at >= end) {
        return end;
      }
      if (text[at] == delimiter && text[at + 1] == quote) {
        at++;
      } else if (text[at] != quote) {
        return at;
      }
    }
  }
}
