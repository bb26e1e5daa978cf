package dev.graft.write;

import dev.graft.graph.Bytes;

/** Takes what a {@link MutationWriter} writes. */
public interface MutationSink {
  /** The buffer to which a {@link Frame} with that hash is to be appended. */
  Bytes bufferFor(long hash);
}
