package dev.graft.input;

import dev.graft.graph.Slice;
import dev.graft.graph.Texts;
import dev.graft.graph.Words;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Hashes and compares the keys of JSON objects. Every key has a word of room after it. */
final class JsonKeys {
  private static final long MIX = 0x9E3779B97F4A7C15L;

  /** Differs by process, so that a file cannot be made of keys that collide. */
  private static final long SEED = System.nanoTime() * MIX;

  private final Slice key = new Slice();
  private int[] table = {};

  static int hash(byte[] text, int start, int end) {
    long hash = SEED + (end - start);
    int at = start;
    for (; end - at >= Long.BYTES; at += Long.BYTES) {
      hash = fold(hash ^ Words.getLong(text, at));
    }
    return (int) fold(hash ^ firstBytes(Words.getLong(text, at), end - at));
  }

  private static long fold(long value) {
    return Math.multiplyHigh(value, MIX) ^ (value * MIX);
  }

  /** Keys are short, so this is quicker than {@link Slice#sameBytes}. */
  static boolean startsWith(byte[] text, int start, Slice key) {
    for (int i = 0; ; i += Long.BYTES) {
      long difference =
          Words.getLong(text, start + i) ^ Words.getLong(key.array(), key.start() + i);
      if (key.length() - i < Long.BYTES) {
        return firstBytes(difference, key.length() - i) == 0;
      }
      if (difference != 0) {
        return false;
      }
    }
  }

  private static long firstBytes(long word, int count) {
    return word & ((1L << (Byte.SIZE * count)) - 1);
  }

  /** Describes a key that the last object on the tape has twice, or returns null. */
  @Nullable String findRepeated(JsonTape tape, int object, int members) {
    int slots = Integer.highestOneBit(members) * 4;
    if (table.length < slots) {
      table = new int[slots];
    }
    Arrays.fill(table, 0, slots, 0);
    for (int entry = object + 1; entry < tape.size(); entry = tape.after(entry)) {
      int hash = tape.keyHash(entry);
      int slot = hash & (slots - 1);
      for (; table[slot] != 0; slot = (slot + 1) & (slots - 1)) {
        if (tape.hasKey(table[slot], tape.key(entry, key), hash)) {
          return "the key " + Texts.quote(key.toString()) + " twice; keep one of them";
        }
      }
      table[slot] = entry;
    }
    return null;
  }
}
