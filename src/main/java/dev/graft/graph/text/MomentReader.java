package dev.graft.graph.text;

import dev.graft.graph.Slice;

/** Reads dates and times in the one way that a {@code format} names. */
interface MomentReader {
  /** Fills the cleared moment, or throws a {@link dev.graft.graph.Rejection}. */
  void read(Slice text, Moment moment);
}
