package dev.graft.write;

import dev.graft.graph.Rejection;

/** Hears of the writes that were not applied. */
public interface Refusals {
  void rejected(Place place, Rejection rejection);

  void skipped(Place place);
}
