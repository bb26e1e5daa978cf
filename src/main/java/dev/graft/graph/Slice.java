package dev.graft.graph;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/**
 * A movable view of bytes that someone else owns. The {@code read} methods take what {@link Bytes}
 * wrote and move the start past it.
 */
public final class Slice {
  private static final byte[] NOTHING = {};

  private byte[] array = NOTHING;
  private int start;
  private int end;

  public static Slice of(byte[] array) {
    return new Slice().set(array, 0, array.length);
  }

  public static Slice of(String text) {
    return of(text.getBytes(UTF_8));
  }

  public Slice set(byte[] newArray, int newStart, int newEnd) {
    // Storing a reference is dear, as the garbage collector must hear of it.
    if (array != newArray) {
      array = newArray;
    }
    start = newStart;
    end = newEnd;
    return this;
  }

  public Slice set(Slice other) {
    return set(other.array, other.start, other.end);
  }

  public Slice set(Bytes buffer) {
    return set(buffer.array(), 0, buffer.size());
  }

  public void clear() {
    start = 0;
    end = 0;
  }

  public byte[] array() {
    return array;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  public int length() {
    return end - start;
  }

  public boolean isEmpty() {
    return start >= end;
  }

  public void skip(int count) {
    start += count;
  }

  public int readByte() {
    return array[start++] & 0xFF;
  }

  public int readInt() {
    start += Integer.BYTES;
    return Words.getInt(array, start - Integer.BYTES);
  }

  public long readLong() {
    start += Long.BYTES;
    return Words.getLong(array, start - Long.BYTES);
  }

  public long readVarint() {
    byte first = array[start++];
    return first >= 0 ? first : readLongerVarint(first);
  }

  private long readLongerVarint(byte first) {
    long value = first & 0x7F;
    int at = start;
    int shift = 7;
    byte next;
    do {
      next = array[at++];
      value |= (long) (next & 0x7F) << shift;
      shift += 7;
    } while (next < 0);
    start = at;
    return value;
  }

  /** Reads a varint that is known to fit an int: a length, a count or a name's number. */
  public int readCount() {
    return (int) readVarint();
  }

  public long readSigned() {
    return Words.unzigzag(readVarint());
  }

  /** Points {@code target} at the next sized run, without its length, and returns it. */
  public Slice readSized(Slice target) {
    int length = readCount();
    int from = start;
    start += length;
    return target.set(array, from, from + length);
  }

  public void skipSized() {
    int length = readCount();
    start += length;
  }

  public String readText() {
    int length = readCount();
    start += length;
    return new String(array, start - length, length, UTF_8);
  }

  public boolean sameBytes(Slice other) {
    return length() == other.length()
        && Words.equal(array, start, other.array, other.start, length());
  }

  /** Compares as unsigned bytes, which for UTF-8 is code point order. */
  public int compareBytes(Slice other) {
    return Arrays.compareUnsigned(array, start, end, other.array, other.start, other.end);
  }

  /** As {@link Words#copyWithSlack}. */
  public int copyWithSlack(byte[] target, int at) {
    return Words.copyWithSlack(array, start, target, at, end - start);
  }

  public byte[] toArray() {
    return Arrays.copyOfRange(array, start, end);
  }

  /** The bytes as UTF-8 text. */
  @Override
  public String toString() {
    return new String(array, start, length(), UTF_8);
  }
}
