package dev.graft.graph;

import java.lang.reflect.Field;
import java.nio.ByteOrder;
import java.util.Arrays;
import sun.misc.Unsafe;

/**
 * Little-endian words, varints and short copies in byte arrays, with checked bounds.
 *
 * <p>A VarHandle does the same in the end, but it is a dozen calls deep until the optimizing
 * compiler has seen it, and an import is half over by then.
 */
public final class Words {
  public static final int COPY_SLACK = 2 * Long.BYTES;

  private static final Unsafe UNSAFE = unsafe();
  private static final long BASE = Unsafe.ARRAY_BYTE_BASE_OFFSET;
  private static final boolean LITTLE_ENDIAN = ByteOrder.nativeOrder() == ByteOrder.LITTLE_ENDIAN;

  private Words() {}

  private static Unsafe unsafe() {
    try {
      Field field = Unsafe.class.getDeclaredField("theUnsafe");
      field.setAccessible(true);
      return (Unsafe) field.get(null);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("this Java has no sun.misc.Unsafe", e);
    }
  }

  public static long getLong(byte[] array, int at) {
    return ordered(UNSAFE.getLong(array, offset(array.length - Long.BYTES, at)));
  }

  public static void setLong(byte[] array, int at, long value) {
    UNSAFE.putLong(array, offset(array.length - Long.BYTES, at), ordered(value));
  }

  public static int getInt(byte[] array, int at) {
    return ordered(UNSAFE.getInt(array, offset(array.length - Integer.BYTES, at)));
  }

  public static void setInt(byte[] array, int at, int value) {
    UNSAFE.putInt(array, offset(array.length - Integer.BYTES, at), ordered(value));
  }

  private static long offset(int last, int at) {
    if ((at | (last - at)) < 0) {
      throw new ArrayIndexOutOfBoundsException(at);
    }
    return BASE + at;
  }

  private static long ordered(long word) {
    return LITTLE_ENDIAN ? word : Long.reverseBytes(word);
  }

  private static int ordered(int word) {
    return LITTLE_ENDIAN ? word : Integer.reverseBytes(word);
  }

  public static long zigzag(long value) {
    return (value << 1) ^ (value >> 63);
  }

  public static long unzigzag(long value) {
    return (value >>> 1) ^ -(value & 1);
  }

  /** Writes an unsigned number, seven bits a byte, low bits first, and returns where it ends. */
  public static int setVarint(byte[] array, int start, long value) {
    if (value >>> 7 == 0) {
      array[start] = (byte) value;
      return start + 1;
    }
    return setLongerVarint(array, start, value);
  }

  private static int setLongerVarint(byte[] array, int start, long value) {
    int at = start;
    long rest = value;
    for (; rest >>> 7 != 0; rest >>>= 7) {
      array[at++] = (byte) (rest | 0x80);
    }
    array[at] = (byte) rest;
    return at + 1;
  }

  public static int varintLength(long value) {
    return value >>> 7 == 0 ? 1 : (Long.SIZE + 6 - Long.numberOfLeadingZeros(value)) / 7;
  }

  /** The varint that starts there and is known to fit an int; see {@link #varintLength}. */
  public static int getCount(byte[] array, int at) {
    int first = array[at];
    return first >= 0 ? first : (first & 0x7F) | getCount(array, at + 1) << 7;
  }

  /**
   * Copies bytes between two arrays, and returns where they end in the target. It may overwrite up
   * to {@link #COPY_SLACK} more there.
   */
  public static int copyWithSlack(byte[] source, int from, byte[] target, int to, int length) {
    int room = (source.length - COPY_SLACK - from) | (target.length - COPY_SLACK - to);
    if ((room | from | to | length | (COPY_SLACK - length)) < 0) {
      copy(source, from, target, to, length);
    } else {
      copyPair(source, BASE + from, target, BASE + to);
    }
    return to + length;
  }

  private static void copy(byte[] source, int from, byte[] target, int to, int length) {
    int last = length - COPY_SLACK;
    int room = (source.length - length - from) | (target.length - length - to);
    if ((room | from | to | last | (COPY_SLACK - last)) < 0) {
      System.arraycopy(source, from, target, to, length);
    } else {
      copyPair(source, BASE + from, target, BASE + to);
      copyPair(source, BASE + from + last, target, BASE + to + last);
    }
  }

  private static void copyPair(byte[] source, long from, byte[] target, long to) {
    long low = UNSAFE.getLong(source, from);
    long high = UNSAFE.getLong(source, from + Long.BYTES);
    UNSAFE.putLong(target, to, low);
    UNSAFE.putLong(target, to + Long.BYTES, high);
  }

  /** Whether two runs of bytes of that length are equal; quick for the short ones that keys are. */
  public static boolean equal(byte[] left, int leftAt, byte[] right, int rightAt, int length) {
    if (length < Long.BYTES) {
      return equalInAWord(left, leftAt, right, rightAt, length);
    }
    // The last word may overlap the one before it.
    int last = length - Long.BYTES;
    for (int i = 0; i < last; i += Long.BYTES) {
      if (getLong(left, leftAt + i) != getLong(right, rightAt + i)) {
        return false;
      }
    }
    return getLong(left, leftAt + last) == getLong(right, rightAt + last);
  }

  private static boolean equalInAWord(
      byte[] left, int leftAt, byte[] right, int rightAt, int length) {
    if (leftAt > left.length - Long.BYTES || rightAt > right.length - Long.BYTES) {
      return Arrays.equals(left, leftAt, leftAt + length, right, rightAt, rightAt + length);
    }
    return ((getLong(left, leftAt) ^ getLong(right, rightAt)) & ~(-1L << (Byte.SIZE * length)))
        == 0;
  }
}
