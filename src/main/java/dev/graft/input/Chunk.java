package dev.graft.input;

import dev.graft.graph.Bytes;
import dev.graft.graph.Limits;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Whole rows of a file, for one thread to walk. It is meant to be filled again and again. */
public final class Chunk {
  private static final int DEFAULT_BYTES = 1 << 20;

  /** Lets the file that filled a chunk say how its rows are read. */
  interface Reading {
    /** A cursor before the chunk's first row; {@code used} is the chunk's last one, to recycle. */
    Row start(Chunk chunk, @Nullable Row used);
  }

  private final int targetBytes;
  private Bytes text = new Bytes();
  private long firstLine;
  private long rawBytes;
  private @Nullable Reading reading;
  private @Nullable Row cursor;

  public Chunk() {
    this(DEFAULT_BYTES);
  }

  /** A chunk of about that many bytes; it grows to hold a longer row. */
  public Chunk(int targetBytes) {
    this.targetBytes = Math.max(1, Math.min(targetBytes, Limits.CELL_BYTES));
  }

  /** The line on which the chunk starts, from 1. */
  public long firstLine() {
    return firstLine;
  }

  /** How many bytes of the file, as it lies on disk, were read for this chunk. */
  public long rawBytes() {
    return rawBytes;
  }

  /** A cursor before the first row. It is good until the chunk is filled or asked again. */
  public Row rows() {
    cursor = Objects.requireNonNull(reading, "the chunk was never filled").start(this, cursor);
    return cursor;
  }

  int targetBytes() {
    return targetBytes;
  }

  Bytes text() {
    return text;
  }

  /** Empties the chunk, and gives back the memory that an outsize row took. */
  Bytes clear() {
    if (text.array().length > 4L * Math.max(targetBytes, DEFAULT_BYTES)) {
      text = new Bytes();
      cursor = null;
    }
    return text.clear();
  }

  void filled(Reading newReading, long line, long fileBytes) {
    reading = newReading;
    firstLine = line;
    rawBytes = fileBytes;
    Scan.seal(text);
  }
}
