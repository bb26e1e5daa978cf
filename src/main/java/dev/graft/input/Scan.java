package dev.graft.input;

import dev.graft.graph.Bytes;
import dev.graft.graph.Words;
import java.util.Arrays;

/**
 * Searches text eight bytes at a time. Every array here has a word of room after its text, as a
 * {@link Bytes} does.
 */
final class Scan {
  static final long HIGH_BITS = 0x8080808080808080L;
  private static final long ONES = 0x0101010101010101L;
  private static final long LINE_FEEDS = '\n' * ONES;
  private static final long RETURNS = '\r' * ONES;

  private Scan() {}

  /** Puts a line feed just past the end, so that scanners stop there without counting. */
  static void seal(Bytes text) {
    text.array()[text.size()] = '\n';
  }

  /** A word with that byte in every place. */
  static long repeat(int value) {
    return (value & 0xFF) * ONES;
  }

  /** Flags the first byte that equals the pattern's; later flags may be false. */
  static long firstEqual(long word, long pattern) {
    return firstBelow(word ^ pattern, 1);
  }

  /** Flags the first byte below an ASCII bound; later flags may be false. */
  static long firstBelow(long word, int bound) {
    return (word - bound * ONES) & ~word & HIGH_BITS;
  }

  /** Flags exactly the bytes that equal the pattern's. */
  static long allEqual(long word, long pattern) {
    long difference = word ^ pattern;
    return ~(((difference & ~HIGH_BITS) + ~HIGH_BITS) | difference) & HIGH_BITS;
  }

  /** The place in its word of the first flagged byte. */
  static int place(long flags) {
    return Long.numberOfTrailingZeros(flags) >>> 3;
  }

  static boolean isLineEnd(int value) {
    return value == '\n' || value == '\r';
  }

  /** Where the pattern's byte first is, or {@code end}. */
  static int find(byte[] text, int from, int end, long pattern) {
    for (int at = from; at < end; at += Long.BYTES) {
      long flags = firstEqual(Words.getLong(text, at), pattern);
      if (flags != 0) {
        return Math.min(at + place(flags), end);
      }
    }
    return end;
  }

  /** Where the next line end starts, or {@code end}. */
  static int lineEnd(byte[] text, int from, int end) {
    for (int at = from; at < end; at += Long.BYTES) {
      long word = Words.getLong(text, at);
      long flags = firstEqual(word, LINE_FEEDS) | firstEqual(word, RETURNS);
      if (flags != 0) {
        return Math.min(at + place(flags), end);
      }
    }
    return end;
  }

  /** Steps over the line end at {@code at}, if the text has not ended. */
  static int pastLineEnd(byte[] text, int at, int end) {
    return at + 1 < end && text[at] == '\r' && text[at + 1] == '\n'
        ? at + 2
        : Math.min(at + 1, end);
  }

  /** The place after the last line end in the range, or {@code otherwise}. */
  static int lastLineStart(byte[] text, int from, int end, int otherwise) {
    int at = end;
    for (; at - Long.BYTES >= from; at -= Long.BYTES) {
      long word = Words.getLong(text, at - Long.BYTES);
      long flags = allEqual(word, LINE_FEEDS) | allEqual(word, RETURNS);
      if (flags != 0) {
        return at - (Long.numberOfLeadingZeros(flags) >>> 3);
      }
    }
    for (; at > from; at--) {
      if (isLineEnd(text[at - 1])) {
        return at;
      }
    }
    return otherwise;
  }

  /** Counts LF, CRLF and CR in a range that does not end inside a CRLF. */
  static int countLines(byte[] text, int from, int end) {
    int lines = 0;
    int at = from;
    for (; at < end - Long.BYTES; at += Long.BYTES) {
      long word = Words.getLong(text, at);
      if (firstEqual(word, RETURNS) != 0) {
        break;
      }
      lines += Long.bitCount(allEqual(word, LINE_FEEDS));
    }
    return lines + countAnyLines(text, at, end);
  }

  private static int countAnyLines(byte[] text, int from, int end) {
    int lines = 0;
    int at = from;
    for (; at < end - Long.BYTES; at += Long.BYTES) {
      long word = Words.getLong(text, at);
      long returns = allEqual(word, RETURNS) & ~allEqual(Words.getLong(text, at + 1), LINE_FEEDS);
      lines += Long.bitCount(allEqual(word, LINE_FEEDS) | returns);
    }
    for (; at < end; at++) {
      if (text[at] == '\n' || (text[at] == '\r' && (at + 1 == end || text[at + 1] != '\n'))) {
        lines++;
      }
    }
    return lines;
  }

  /** Whether a mark, which is never found if it is empty, stands at {@code at}. */
  static boolean startsWith(byte[] text, int at, int end, byte[] mark) {
    return mark.length > 0
        && mark.length <= end - at
        && text[at] == mark[0]
        && Arrays.equals(text, at, at + mark.length, mark, 0, mark.length);
  }
}
