package dev.graft.input;

import dev.graft.graph.Bytes;
import java.io.Reader;

/**
 * Shows one row at a time to Commons CSV, in a form that keeps its habits out of the result: it
 * would trim every kind of space, give escapes other meanings, replace bad bytes, and forget which
 * cells were quoted. Each byte is one character here, with flags above it, and every mark is a
 * single character.
 */
final class MaskedRow extends Reader {
  static final char DELIMITER = '\uE000';
  static final char QUOTE = '\uE001';

  /** Keeps Commons CSV from taking a control character for a space or a line end. */
  private static final int TEXT = 0x100;

  private static final int ESCAPED = 0x200;
  private static final int AFTER_QUOTE = 0x400;

  private final Dialect dialect;
  private final Symbols symbols;
  private byte[] text = {};
  private int at;
  private int end;
  private boolean afterQuote;
  private boolean overrun;

  MaskedRow(Dialect dialect) {
    this.dialect = dialect;
    this.symbols = new Symbols(dialect);
  }

  /** Shows a row, which is given without its line end. */
  void show(byte[] newText, int start, int newEnd) {
    text = newText;
    at = start;
    end = newEnd;
    afterQuote = false;
    overrun = false;
  }

  /** Whether the parser asked for more than the row, as it does when a quote is open. */
  boolean wasOverrun() {
    return overrun;
  }

  @Override
  public int read(char[] target, int offset, int length) {
    if (at > end) {
      overrun = true;
      return -1;
    }
    int count = 0;
    while (count < length && at < end) {
      target[offset + count++] = mask();
    }
    if (count < length) {
      target[offset + count++] = '\n';
      at++;
    }
    return count;
  }

  private char mask() {
    int first = text[at] & 0xFF;
    int flags = afterQuote ? AFTER_QUOTE : 0;
    Symbols.Symbol symbol = symbols.read(text, at, end);
    afterQuote = symbol == Symbols.Symbol.QUOTE;
    switch (symbol) {
      case DELIMITER, QUOTE -> {
        at = symbols.after;
        return afterQuote ? QUOTE : DELIMITER;
      }
      case ESCAPED -> {
        at += dialect.escape.length;
        return (char) (flags | ESCAPED | (text[at++] & 0xFF));
      }
      default -> {
        at++;
        return (char)
            (symbol == Symbols.Symbol.BLANK ? first : flags | (first < ' ' ? TEXT : 0) | first);
      }
    }
  }

  /** Whether a cell, as Commons CSV gave it, is known to have been quoted. */
  static boolean wasQuoted(String cell) {
    return cell.isEmpty() || (cell.charAt(0) & AFTER_QUOTE) != 0;
  }

  /** Appends a cell's bytes, with its escapes applied or as they were written. */
  void unmask(String cell, boolean asWritten, Bytes out) {
    for (int i = 0; i < cell.length(); i++) {
      char masked = cell.charAt(i);
      if (masked == DELIMITER || masked == QUOTE) {
        out.put(masked == QUOTE ? dialect.quote : dialect.delimiter);
      } else if ((masked & ESCAPED) == 0) {
        out.putByte(masked);
      } else if (asWritten) {
        out.put(dialect.escape).putByte(masked);
      } else {
        out.putByte(Dialect.unescape(masked & 0xFF));
      }
    }
  }

  @Override
  public void close() {}
}
