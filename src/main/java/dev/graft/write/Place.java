package dev.graft.write;

import java.io.Serializable;

/**
 * Where a write stands in a run's input. Places are ordered as writes are applied.
 *
 * @param position the file's index and the line, as {@link #position} packs them
 * @param ordinal tells apart rows that start on one line
 * @param rule the rule's index, or -1 for the whole row
 */
public record Place(long position, int ordinal, int rule)
    implements Comparable<Place>, Serializable {
  private static final int LINE_BITS = 40;

  /** How many files a run can have. */
  public static final int MOST_FILES = 1 << (Long.SIZE - 1 - LINE_BITS);

  public static long position(int file, long line) {
    return (long) file << LINE_BITS | line;
  }

  public static int fileOf(long position) {
    return (int) (position >>> LINE_BITS);
  }

  public static long lineOf(long position) {
    return position & ((1L << LINE_BITS) - 1);
  }

  public int file() {
    return fileOf(position);
  }

  public long line() {
    return lineOf(position);
  }

  @Override
  public int compareTo(Place other) {
    if (position != other.position) {
      return Long.compare(position, other.position);
    }
    return ordinal != other.ordinal
        ? Integer.compare(ordinal, other.ordinal)
        : Integer.compare(rule, other.rule);
  }
}
