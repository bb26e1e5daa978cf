package dev.graft.input;

import org.jspecify.annotations.Nullable;

/**
 * A cursor over the rows of a chunk. It fills cells that the caller owns; they are good until the
 * next row, and a row with a {@link #fault} has none.
 */
public abstract class Row {
  long line;
  int ordinal;
  @Nullable String fault;
  boolean repeatsHeader;
  boolean looksLikeTotals;

  /** Where the row lies in its chunk, with its line end if it has one. */
  int start;

  int end;

  Row() {}

  /** Moves to the next row, passing over blank ones; false at the end of the chunk. */
  public abstract boolean next();

  /** The line on which the row starts, from 1. */
  public final long line() {
    return line;
  }

  /** Tells apart the rows that start on one line, from 0. */
  public final int ordinal() {
    return ordinal;
  }

  /** Why this is a {@code bad-row}, or null if it is sound. */
  public final @Nullable String fault() {
    return fault;
  }

  /** CSV: whether the row is a copy of a header of several columns, as where files were joined. */
  public final boolean repeatsHeader() {
    return repeatsHeader;
  }

  /** CSV: whether the row reads like the sums that a spreadsheet has below its table. */
  public final boolean looksLikeTotals() {
    return looksLikeTotals;
  }

  /**
   * CSV: points {@code into} at a column of the {@link Layout}, as TEXT or NULL, and returns it.
   */
  public Cell cell(int column, Cell into) {
    return into.absent();
  }

  /** JSON: points {@code into} at the row's own OBJECT, and returns it. */
  public Cell object(Cell into) {
    return into.absent();
  }

  /** JSON: points {@code into} at a value of the row, and returns it. */
  public Cell value(JsonPath path, Cell into) {
    return into.absent();
  }
}
