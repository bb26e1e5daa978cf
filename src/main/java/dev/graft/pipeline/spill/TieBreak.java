package dev.graft.pipeline.spill;

import dev.graft.graph.Slice;

/** Orders two entries whose first eight bytes are the same. It leaves the slices as they are. */
public interface TieBreak {
  int compare(Slice left, Slice right);
}
