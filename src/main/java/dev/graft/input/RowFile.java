package dev.graft.input;

import dev.graft.graph.Hash128;
import org.jspecify.annotations.Nullable;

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

  /**
   * Where the next chunk starts; null in a file that can only be read from its start, as one that
   * is compressed, not in UTF-8, or a JSON document.
   */
  @Nullable RowStart position();

  /**
   * Leaves only the rows between two {@link #position}s of an earlier reading, and no digest. Call
   * it before {@link #next}.
   *
   * @param to null for the end of the file
   */
  void narrow(RowStart from, @Nullable RowStart to);

  @Override
  void close();
}
