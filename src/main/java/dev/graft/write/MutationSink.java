package dev.graft.write;

import dev.graft.graph.Bytes;
import dev.graft.graph.Kind;

/** Takes what a {@link MutationWriter} writes. */
public interface MutationSink {
  /** The buffer to which the next mutation is appended. */
  Bytes buffer();

  /** A mutation lies between those offsets. Its first eight bytes are its hash. */
  void written(Kind kind, long hash, int start, int end);

  /** The id between those offsets must be that of a node once the node writes are done. */
  void needsNode(long hash, int start, int end);
}
