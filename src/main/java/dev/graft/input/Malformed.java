package dev.graft.input;

import dev.graft.graph.Limits;
import dev.graft.graph.Texts;

/** Text that cannot be parsed. Whoever catches it knows the file and the line. */
final class Malformed extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String reason;
  private final boolean limit;

  private Malformed(String reason, boolean limit) {
    super(reason, null, false, false);
    this.reason = reason;
    this.limit = limit;
  }

  static Malformed syntax(String reason) {
    return new Malformed(reason, false);
  }

  static Malformed limit(String reason) {
    return new Malformed(reason, true);
  }

  static Malformed longCell() {
    return limit(
        "a cell is longer than the limit of "
            + (Limits.CELL_BYTES >> 20)
            + " MiB; shorten it, or look for a stray quote");
  }

  static Malformed longRow() {
    return limit(
        "a row is longer than the limit of "
            + (Limits.ROW_BYTES >> 20)
            + " MiB; look for a quote that never closes, or check the source's `format` (and `root`, for JSON)");
  }

  static Malformed wideRow() {
    return limit(
        "a row has more than the limit of "
            + Texts.grouped(Limits.COLUMNS)
            + " columns; check the file's line ends and the source's `format`");
  }

  static Malformed deepJson() {
    return limit(
        "the JSON is nested deeper than the limit of " + Limits.JSON_DEPTH + " levels; flatten it");
  }

  String reason() {
    return reason;
  }

  /** Whether it passes a limit, which fails the file even where bad syntax costs only a row. */
  boolean isLimit() {
    return limit;
  }
}
