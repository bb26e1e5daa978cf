package dev.graft.store;

import dev.graft.graph.Names;
import org.jspecify.annotations.Nullable;

/** {@link Counters} by the numbers of names, which a writer can add to without allocating. */
final class CounterTable {
  /** In the place of a label, all entities; in the place of a property, the entity itself. */
  static final int WHOLE = -2;

  /** In the place of a label, the entities that have none. */
  static final int UNLABELLED = -1;

  private static final int WHAT_BITS = 6;
  private static final int NAME_BITS = 28;
  private static final int LABEL_SHIFT = WHAT_BITS + NAME_BITS;
  private static final long EDGES = 1L << (LABEL_SHIFT + NAME_BITS);
  private static final long USED = Long.MIN_VALUE;
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private long[] keys = new long[64];
  private long[] counts = new long[64];
  private int size;

  void add(boolean edges, int label, int property, int what, long count) {
    if (count != 0) {
      long names = (long) (label - WHOLE) << LABEL_SHIFT | (long) (property - WHOLE) << WHAT_BITS;
      add(USED | (edges ? EDGES : 0) | names | what, count);
    }
  }

  private void add(long key, long count) {
    int mask = keys.length - 1;
    int slot = (int) ((key * GOLDEN_RATIO) >>> Long.numberOfLeadingZeros(mask));
    while (keys[slot] != key && keys[slot] != 0) {
      slot = (slot + 1) & mask;
    }
    counts[slot] += count;
    if (keys[slot] == 0) {
      keys[slot] = key;
      if (++size > keys.length / 2) {
        grow();
      }
    }
  }

  private void grow() {
    long[] oldKeys = keys;
    long[] oldCounts = counts;
    keys = new long[2 * oldKeys.length];
    counts = new long[keys.length];
    size = 0;
    for (int slot = 0; slot < oldKeys.length; slot++) {
      if (oldKeys[slot] != 0) {
        add(oldKeys[slot], oldCounts[slot]);
      }
    }
  }

  Counters toCounters(Names names) {
    Counters counters = new Counters();
    for (int slot = 0; slot < keys.length; slot++) {
      long key = keys[slot];
      if (key != 0) {
        String label = text(key >>> LABEL_SHIFT, names);
        String property = text(key >>> WHAT_BITS, names);
        int what = (int) key & ((1 << WHAT_BITS) - 1);
        counters.add(new Counters.Key((key & EDGES) != 0, label, property, what), counts[slot]);
      }
    }
    return counters;
  }

  private static @Nullable String text(long bits, Names names) {
    int number = ((int) bits & ((1 << NAME_BITS) - 1)) + WHOLE;
    return number == WHOLE ? null : number == UNLABELLED ? "" : names.text(number);
  }
}
