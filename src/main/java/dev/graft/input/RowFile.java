package dev.graft.input;

import dev.graft.graph.Hash128;

/**
 * An open file, handed out as chunks of whole rows. One thread at a time may call it. What is wrong
 * with the file as a whole is a {@code bad-file} exception, from here or from a chunk's rows.
 */
public interface RowFile extends AutoCloseable {
  Layout layout();

  /** Fills the chunk with the next rows, or returns false at the end of the file. */
  boolean next(Chunk chunk);

  /** The hash of the file's raw bytes, once {@link #next} has returned false. */
  Hash128 digest();

  @Override
  void close();
}
