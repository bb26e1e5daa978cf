package dev.graft.store;

import dev.graft.graph.Bytes;
import dev.graft.graph.Slice;
import dev.graft.graph.Words;

/** One number for each record of a page, in as few bits as their spread needs. */
final class Column {
  /** Up to this width a number lies within one word, wherever in a byte it starts. */
  private static final int WIDEST_UNALIGNED = Long.SIZE - Byte.SIZE;

  private byte[] array = {};
  private int start;
  private long base;
  private int width;
  private long mask;

  static void write(long[] numbers, int count, Bytes out) {
    long least = numbers[0];
    long most = least;
    for (int i = 1; i < count; i++) {
      least = Math.min(least, numbers[i]);
      most = Math.max(most, numbers[i]);
    }
    int needed = Long.SIZE - Long.numberOfLeadingZeros(most - least);
    int width = needed > WIDEST_UNALIGNED ? Long.SIZE : needed;
    out.putSigned(least).putByte(width);
    if (width > 0) {
      pack(numbers, count, least, width, out);
    }
  }

  private static void pack(long[] numbers, int count, long base, int width, Bytes out) {
    int start = out.size();
    byte[] target = out.reserve(bytesFor(count, width));
    long pending = 0;
    for (int i = 0, bit = 0; i < count; i++, bit += width) {
      long word = pending | (numbers[i] - base) << (bit & 7);
      Words.setLong(target, start + (bit >>> 3), word);
      pending = width == Long.SIZE ? 0 : word >>> (((bit & 7) + width) & ~7);
    }
    out.setSize(start + bytesFor(count, width));
  }

  private static int bytesFor(int count, int width) {
    return (count * width + 7) >>> 3;
  }

  /** Points at the column that comes next, in an array with a word to spare at its end. */
  void read(Slice in, int count) {
    base = in.readSigned();
    width = in.readByte();
    mask = width == 0 ? 0 : -1L >>> (Long.SIZE - width);
    array = in.array();
    start = in.start();
    in.skip(bytesFor(count, width));
  }

  long get(int index) {
    int bit = index * width;
    return base + ((Words.getLong(array, start + (bit >>> 3)) >>> (bit & 7)) & mask);
  }
}
