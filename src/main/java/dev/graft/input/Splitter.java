package dev.graft.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.graph.Bytes;
import dev.graft.graph.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Splits one CSV row at a time into cells. For one thread. */
abstract class Splitter {
  /** What is wrong with a row's quotes. */
  enum Trouble {
    NONE,
    OPEN_QUOTE,
    TEXT_AFTER_QUOTE
  }

  final Dialect dialect;

  /** The cells that could not stay where they were written. */
  final Bytes rewritten = new Bytes();

  Trouble trouble = Trouble.NONE;
  boolean validText;

  /** The row's line ends, or at least 1. */
  int lines;

  int count;

  private final NullValues nulls;
  private byte[] text = rewritten.array();

  /**
   * Each cell's start and end. The start is complemented if the cell is in {@link #rewritten}, and
   * the end if the cell cannot be null.
   */
  private int[] bounds = new int[32];

  Splitter(Dialect dialect) {
    this.dialect = dialect;
    this.nulls = dialect.nulls;
  }

  /**
   * Splits the row at {@code start} and returns where the next one starts. The text ends in a line
   * end or is followed by one. With {@link #trouble} there are no cells to speak of.
   *
   * @throws Malformed if the row passes a limit
   */
  final int split(byte[] newText, int start, int end) {
    text = newText;
    trouble = Trouble.NONE;
    count = 0;
    rewritten.clear();
    int next = splitRow(newText, start, end);
    if (next - start > Limits.CELL_BYTES && trouble == Trouble.NONE) {
      checkLengths();
    }
    return next;
  }

  abstract int splitRow(byte[] row, int start, int end);

  private void checkLengths() {
    for (int i = 0; i < count; i++) {
      if (plain(bounds[2 * i + 1]) - plain(bounds[2 * i]) > Limits.CELL_BYTES) {
        throw Malformed.longCell();
      }
    }
  }

  final void add(int start, int end) {
    int at = 2 * count++;
    if (at == bounds.length) {
      grow();
    }
    bounds[at] = start;
    bounds[at + 1] = end;
  }

  private void grow() {
    if (count > Limits.COLUMNS) {
      throw Malformed.wideRow();
    }
    bounds = Arrays.copyOf(bounds, Math.min(2 * bounds.length, 2 * Limits.COLUMNS));
  }

  /** Checks the text and counts the lines of a row that may hold anything. */
  final int finish(byte[] row, int start, int next) {
    validText = Utf8.isValid(row, start, next);
    lines = Math.max(1, Scan.countLines(row, start, next));
    return next;
  }

  final Cell cell(int column, Cell into) {
    if (column >= count) {
      return into.empty(Cell.Kind.NULL);
    }
    int start = bounds[2 * column];
    int end = bounds[2 * column + 1];
    byte[] array = start >= 0 ? text : rewritten.array();
    int from = plain(start);
    if (end >= 0 && (from == end || nulls.has(array, from, end))) {
      return into.empty(Cell.Kind.NULL);
    }
    return into.set(Cell.Kind.TEXT, array, from, plain(end));
  }

  /** The number of cells without the empty ones at the end; 0 for a blank row. */
  final int filled() {
    int filled = count;
    while (filled > 0 && isEmpty(filled - 1)) {
      filled--;
    }
    return filled;
  }

  private boolean isEmpty(int column) {
    return plain(bounds[2 * column]) == bounds[2 * column + 1];
  }

  /** The filled cells as a header's names. */
  final List<String> names() {
    List<String> names = new ArrayList<>();
    for (int i = 0, filled = filled(); i < filled; i++) {
      int start = plain(bounds[2 * i]);
      byte[] array = bounds[2 * i] >= 0 ? text : rewritten.array();
      names.add(new String(array, start, plain(bounds[2 * i + 1]) - start, UTF_8));
    }
    return names;
  }

  /** What to tell the user of {@link #trouble}. */
  final String troubleText() {
    if (trouble == Trouble.OPEN_QUOTE) {
      return "a quote opens in this row and "
          + (dialect.options.multiline() ? "never closes" : "does not close on its line")
          + "; close it, or set `quote: none` if quotes are ordinary text";
    }
    return "text follows a closing quote in this row; double each quote inside quotes, or look for one that was left open."
        + " Set `escape` if the file writes \\\", or `quote: none` if quotes are ordinary text";
  }

  private static int plain(int bound) {
    return bound ^ (bound >> 31);
  }
}
