package dev.graft.graph;

import java.lang.reflect.Field;
import java.nio.ByteOrder;
import sun.misc.Unsafe;

/**
 * Little-endian words in byte arrays, with checked bounds.
 *
 * <p>A VarHandle does the same in the end, but it is a dozen calls deep until the optimizing
 * compiler has seen it, and an import is half over by then.
 */
public final class Words {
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

  /** Copies bytes, and may overwrite up to 16 more in the target, which must have that room. */
  public static void copyWithSlack(byte[] source, int from, byte[] target, int to, int length) {
    int room = (source.length - 2 * Long.BYTES - from) | (target.length - 2 * Long.BYTES - to);
    if ((room | from | to | length | (2 * Long.BYTES - length)) >= 0) {
      long low = UNSAFE.getLong(source, BASE + from);
      long high = UNSAFE.getLong(source, BASE + Long.BYTES + from);
      UNSAFE.putLong(target, BASE + to, low);
      UNSAFE.putLong(target, BASE + Long.BYTES + to, high);
    } else {
      System.arraycopy(source, from, target, to, length);
    }
  }
}
