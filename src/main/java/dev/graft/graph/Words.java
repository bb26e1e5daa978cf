package dev.graft.graph;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Little-endian words in byte arrays. */
public final class Words {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final VarHandle INTS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

  private Words() {}

  public static long getLong(byte[] array, int at) {
    return (long) LONGS.get(array, at);
  }

  public static void setLong(byte[] array, int at, long value) {
    LONGS.set(array, at, value);
  }

  public static int getInt(byte[] array, int at) {
    return (int) INTS.get(array, at);
  }

  public static void setInt(byte[] array, int at, int value) {
    INTS.set(array, at, value);
  }

  public static long zigzag(long value) {
    return (value << 1) ^ (value >> 63);
  }

  public static long unzigzag(long value) {
    return (value >>> 1) ^ -(value & 1);
  }

  /** Copies bytes, and may overwrite up to 16 more in the target, which must have that room. */
  public static void copyWithSlack(byte[] source, int from, byte[] target, int to, int length) {
    if (length <= 2 * Long.BYTES && from <= source.length - 2 * Long.BYTES) {
      long low = getLong(source, from);
      long high = getLong(source, from + Long.BYTES);
      setLong(target, to, low);
      setLong(target, to + Long.BYTES, high);
    } else {
      System.arraycopy(source, from, target, to, length);
    }
  }
}
