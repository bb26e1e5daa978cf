package dev.graft.pipeline.spill;

import dev.graft.graph.Slice;

/** Sorted entries. Their bytes stay as they are until the sorter's next sort. */
public interface Entries {
  /** Points the slice at the next entry, if there is one. */
  boolean next(Slice entry);
}
