package dev.graft.graph;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/**
 * A growing byte buffer that is meant to be cleared and used again. {@link Slice} reads it back.
 */
public final class Bytes {
  /** Room kept past the end, so that short writes can store whole words. */
  private static final int SLACK = Words.COPY_SLACK;

  private byte[] array;
  private int size;

  public Bytes() {
    this(64);
  }

  public Bytes(int capacity) {
    array = new byte[capacity + SLACK];
  }

  /** The backing array, which the next write may replace. */
  public byte[] array() {
    return array;
  }

  public int size() {
    return size;
  }

  public Bytes clear() {
    size = 0;
    return this;
  }

  /** Trades content and capacity with another buffer. */
  public void swap(Bytes other) {
    byte[] otherArray = other.array;
    int otherSize = other.size;
    other.array = array;
    other.size = size;
    array = otherArray;
    size = otherSize;
  }

  /** Cuts the buffer short, or takes in what was written straight into reserved room. */
  public void setSize(int newSize) {
    size = newSize;
  }

  /** Makes room for {@code count} more bytes and returns the backing array. */
  public byte[] reserve(int count) {
    if (array.length - size - SLACK < count) {
      grow(count);
    }
    return array;
  }

  private void grow(int count) {
    long needed = (long) size + count + SLACK;
    long roomy = Math.min(2L * array.length, Integer.MAX_VALUE - SLACK);
    array = Arrays.copyOf(array, Math.toIntExact(Math.max(needed, roomy)));
  }

  public Bytes putByte(int value) {
    reserve(1)[size++] = (byte) value;
    return this;
  }

  public Bytes putInt(int value) {
    Words.setInt(reserve(Integer.BYTES), size, value);
    size += Integer.BYTES;
    return this;
  }

  public Bytes putLong(long value) {
    Words.setLong(reserve(Long.BYTES), size, value);
    size += Long.BYTES;
    return this;
  }

  /** Writes an unsigned number, seven bits a byte, low bits first. */
  public Bytes putVarint(long value) {
    size = Words.setVarint(reserve(10), size, value);
    return this;
  }

  /** Writes a signed number as a zigzag varint, so that small negative ones stay short. */
  public Bytes putSigned(long value) {
    return putVarint(Words.zigzag(value));
  }

  public Bytes put(byte[] source, int start, int end) {
    size = Words.copyWithSlack(source, start, reserve(end - start), size, end - start);
    return this;
  }

  public Bytes put(byte[] source) {
    return put(source, 0, source.length);
  }

  public Bytes put(Slice source) {
    return put(source.array(), source.start(), source.end());
  }

  public Bytes put(Bytes source) {
    return put(source.array, 0, source.size);
  }

  /** Writes a varint length and then the bytes. */
  public Bytes putSized(byte[] source, int start, int end) {
    int length = end - start;
    byte[] target = reserve(length + 5);
    size =
        Words.copyWithSlack(source, start, target, Words.setVarint(target, size, length), length);
    return this;
  }

  public Bytes putSized(Slice source) {
    return putSized(source.array(), source.start(), source.end());
  }

  /** Writes a varint length and then the text as UTF-8. */
  public Bytes putText(String text) {
    byte[] utf8 = text.getBytes(UTF_8);
    return putSized(utf8, 0, utf8.length);
  }

  /** Starts a sized run whose length is not known yet; pass the result to {@link #endSized}. */
  public int beginSized() {
    putByte(0);
    return size;
  }

  public void endSized(int mark) {
    int length = size - mark;
    if (length < 0x80) {
      array[mark - 1] = (byte) length;
    } else {
      widenLength(mark, length);
    }
  }

  private void widenLength(int mark, int length) {
    int extra = Words.varintLength(length) - 1;
    System.arraycopy(reserve(extra + 10), mark, array, mark + extra, length);
    size = mark - 1;
    putVarint(length);
    size += length;
  }

  public byte[] toArray() {
    return Arrays.copyOf(array, size);
  }
}
