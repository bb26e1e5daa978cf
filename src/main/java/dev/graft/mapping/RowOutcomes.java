package dev.graft.mapping;

import dev.graft.graph.Code;

/** Hears, on a {@link RowMapper}'s thread, of the writes that came to nothing. */
public interface RowOutcomes {
  /**
   * A write, or a whole row, was rejected.
   *
   * @param rule the write rule's index, or -1 for a {@code bad-row}
   */
  void rejected(long line, int ordinal, int rule, Code code, String message);

  /** An {@code optional} rule passed over a write that has no id. */
  void skipped();

  /** The write rule with that index lost a write whose entity is unknown. */
  void lost(int rule);
}
