package dev.graft.expr;

/** An expression is not well formed. The message does not repeat the place. */
public final class ExpressionException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int line;
  private final int column;

  public ExpressionException(String message, int line, int column) {
    super(message);
    this.line = line;
    this.column = column;
  }

  /** The line within the parsed text, from 1. */
  public int line() {
    return line;
  }

  /** The column within that line, from 1. */
  public int column() {
    return column;
  }
}
