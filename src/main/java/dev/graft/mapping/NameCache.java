package dev.graft.mapping;

import dev.graft.graph.Names;
import dev.graft.graph.Slice;
import java.util.Arrays;

/** Finds the numbers of names that come as bytes, without a String for a recent one. */
final class NameCache {
  private static final int SLOTS = 512;
  private static final int PROBES = 4;

  private final Names names;
  private final byte[][] texts = new byte[SLOTS][];
  private final int[] numbers = new int[SLOTS];

  NameCache(Names names) {
    this.names = names;
  }

  int number(Slice name) {
    byte[] array = name.array();
    int hash = 0;
    for (int at = name.start(); at < name.end(); at++) {
      hash = 31 * hash + array[at];
    }
    int slot = (hash * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(SLOTS - 1);
    for (int probe = 0; probe < PROBES && texts[slot] != null; probe++) {
      byte[] text = texts[slot];
      if (Arrays.equals(text, 0, text.length, array, name.start(), name.end())) {
        return numbers[slot];
      }
      if (probe < PROBES - 1) {
        slot = (slot + 1) % SLOTS;
      }
    }
    texts[slot] = name.toArray();
    numbers[slot] = names.number(name.toString());
    return numbers[slot];
  }
}
