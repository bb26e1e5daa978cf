package dev.graft.input;

/** Finds where rows end in any dialect, a symbol at a time. For one thread. */
final class RowWalker implements Cutter {
  private enum State {
    CELL_START,
    UNQUOTED,
    QUOTED,
    AFTER_QUOTE
  }

  private final Dialect dialect;
  private final Symbols symbols;

  /** Of the row last walked: how many cells it has, and about how long the longest is. */
  int cells;

  int longestCell;

  RowWalker(Dialect dialect) {
    this.dialect = dialect;
    this.symbols = new Symbols(dialect);
  }

  @Override
  public int lastRowStart(byte[] text, int end) {
    int start = 0;
    while (true) {
      boolean comment = Scan.startsWith(text, start, end, dialect.comment);
      int lineEnd = comment ? Scan.lineEnd(text, start, end) : rowEnd(text, start, end);
      if (lineEnd == end) {
        return start;
      }
      start = Scan.pastLineEnd(text, lineEnd, end);
    }
  }

  /** Where the line end of the row at {@code start} is, or {@code end} if it has none. */
  int rowEnd(byte[] text, int start, int end) {
    State state = State.CELL_START;
    cells = 1;
    longestCell = 0;
    int length = 0;
    for (int at = start; at < end; at = symbols.after) {
      Symbols.Symbol symbol = symbols.read(text, at, end);
      if (symbol == Symbols.Symbol.LINE_END
          && (state != State.QUOTED || !dialect.options.multiline())) {
        return at;
      }
      if (symbol == Symbols.Symbol.DELIMITER && state != State.QUOTED) {
        state = State.CELL_START;
        cells++;
        length = 0;
      } else {
        state = step(state, symbol);
        longestCell = Math.max(longestCell, ++length);
      }
    }
    return end;
  }

  private State step(State state, Symbols.Symbol symbol) {
    if (symbol == Symbols.Symbol.QUOTE && state != State.UNQUOTED) {
      return state == State.QUOTED ? State.AFTER_QUOTE : State.QUOTED;
    }
    boolean leadingBlank =
        state == State.CELL_START && symbol == Symbols.Symbol.BLANK && dialect.options.trim();
    return state == State.QUOTED || leadingBlank ? state : State.UNQUOTED;
  }
}
