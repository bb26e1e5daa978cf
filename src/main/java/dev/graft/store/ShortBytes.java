package dev.graft.store;

import dev.graft.graph.Slice;
import dev.graft.graph.Words;
import java.util.Arrays;

/** Compares keys and shapes, which are mostly so short that the JDK's way costs more to set up. */
final class ShortBytes {
  private ShortBytes() {}

  static boolean equal(Slice left, Slice right) {
    return left.length() == right.length()
        && startsWith(left, right.array(), right.start(), right.length());
  }

  /** The slice must have at least {@code length} bytes. */
  static boolean startsWith(Slice slice, byte[] array, int start, int length) {
    byte[] own = slice.array();
    int from = slice.start();
    if (length < Integer.BYTES || length > 2 * Long.BYTES) {
      return Arrays.equals(own, from, from + length, array, start, start + length);
    }
    // Two words that overlap cover any length from one word to two.
    if (length < Long.BYTES) {
      int last = length - Integer.BYTES;
      return Words.getInt(own, from) == Words.getInt(array, start)
          && Words.getInt(own, from + last) == Words.getInt(array, start + last);
    }
    int last = length - Long.BYTES;
    return Words.getLong(own, from) == Words.getLong(array, start)
        && Words.getLong(own, from + last) == Words.getLong(array, start + last);
  }
}
