package dev.graft.script.text;

import dev.graft.graph.GraftException;
import java.io.IOException;
import java.io.Reader;

/** A stream of characters that can look a little ahead, and knows its line and column. */
final class Characters implements AutoCloseable {
  static final int END = -1;

  /** Where a search ahead gives up, well within what {@link #peek} can see. */
  static final int SIGHT = 256;

  private static final char BYTE_ORDER_MARK = 0xFEFF;

  /** Counting stops here, so that one endless line cannot overflow it. */
  private static final int LAST_COLUMN = Integer.MAX_VALUE / 2;

  private final String name;
  private final Reader reader;
  private final char[] buffer = new char[16 << 10];
  private int at;
  private int end;
  private long line = 1;
  private int column = 1;

  Characters(String name, Reader reader) {
    this.name = name;
    this.reader = reader;
    if (peek(0) == BYTE_ORDER_MARK) {
      at++;
    }
  }

  long line() {
    return line;
  }

  /** Counts code points, from 1. */
  int column() {
    return column;
  }

  int peek(int ahead) {
    return at + ahead < end ? buffer[at + ahead] : refill(ahead);
  }

  boolean atLineEnd(int ahead) {
    int next = peek(ahead);
    return next == '\n' || next == '\r' || next == END;
  }

  /** Whether the text stands that far ahead. */
  boolean sees(int ahead, String text) {
    for (int i = 0; i < text.length(); i++) {
      if (peek(ahead + i) != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Moves past a character that {@link #peek} has shown. */
  char take() {
    char taken = buffer[at++];
    if (taken == '\n' || (taken == '\r' && peek(0) != '\n')) {
      line++;
      column = 1;
    } else if (!Character.isHighSurrogate(taken) && column < LAST_COLUMN) {
      column++;
    }
    return taken;
  }

  /** A set of printable ASCII characters, for {@link #takeRun}. */
  static boolean[] printableBut(String left) {
    boolean[] set = new boolean[0x80];
    for (char c = ' '; c <= '~'; c++) {
      set[c] = left.indexOf(c) < 0;
    }
    return set;
  }

  /** Moves past some or all of the next characters that are in the set, and appends them. */
  void takeRun(boolean[] set, StringBuilder out) {
    char[] chars = buffer;
    int stop = at;
    while (stop < end && chars[stop] < set.length && set[chars[stop]]) {
      stop++;
    }
    out.append(chars, at, stop - at);
    column = Math.min(column + stop - at, LAST_COLUMN);
    at = stop;
  }

  private int refill(int ahead) {
    System.arraycopy(buffer, at, buffer, 0, end - at);
    end -= at;
    at = 0;
    try {
      while (end <= ahead) {
        int count = reader.read(buffer, end, buffer.length - end);
        if (count < 0) {
          return END;
        }
        end += count;
      }
    } catch (IOException e) {
      throw GraftException.io("read", name, e);
    }
    return buffer[ahead];
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw GraftException.io("read", name, e);
    }
  }
}
