package dev.graft.mapping.guess;

import dev.graft.graph.KeyHasher;
import dev.graft.graph.Slice;
import java.util.List;

/**
 * The distinct values of a column, as hashes, in bounded memory. When it is full it keeps only the
 * hashes under a bound. Every set then samples the same values, so that they can still be compared.
 */
final class ValueSet {
  private static final KeyHasher HASHER = new KeyHasher(0);
  private static final int FIRST_SLOTS = 8;
  private static final int LEAST_ALLOWED = 256;

  private final int mostSlots;
  private long[] slots = new long[FIRST_SLOTS];
  private long bound = Long.MAX_VALUE;
  private int size;
  private boolean repeats;

  ValueSet(int mostSlots) {
    this.mostSlots = Math.max(mostSlots, LEAST_ALLOWED);
  }

  /** Positive. */
  static long hash(Slice text) {
    return Math.max(1, HASHER.ofId(text) >>> 1);
  }

  void add(long hash) {
    if (hash > bound) {
      return;
    }
    int slot = slotOf(hash);
    if (slots[slot] == hash) {
      repeats = true;
      return;
    }
    slots[slot] = hash;
    size++;
    while (size > slots.length / 4 * 3) {
      makeRoom();
    }
  }

  private int slotOf(long hash) {
    int mask = slots.length - 1;
    int slot = (int) hash & mask;
    while (slots[slot] != 0 && slots[slot] != hash) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void makeRoom() {
    long[] old = slots;
    boolean grows = 2 * old.length <= mostSlots;
    slots = new long[grows ? 2 * old.length : old.length];
    bound = grows ? bound : bound / 2;
    size = 0;
    for (long hash : old) {
      if (hash != 0 && hash <= bound) {
        slots[slotOf(hash)] = hash;
        size++;
      }
    }
  }

  /** Whether it holds every value rather than a sample. */
  boolean isWhole() {
    return bound == Long.MAX_VALUE;
  }

  boolean repeats() {
    return repeats;
  }

  /** An estimate, unless the set is whole. */
  long distinct() {
    return size * (Long.MAX_VALUE / bound);
  }

  /** The share of these values that one of the others has; NaN if none can be compared. */
  double shareIn(List<ValueSet> others) {
    long common = others.stream().mapToLong(other -> other.bound).reduce(bound, Math::min);
    int compared = 0;
    int found = 0;
    for (long hash : slots) {
      if (hash != 0 && hash <= common) {
        compared++;
        found += isIn(others, hash) ? 1 : 0;
      }
    }
    return (double) found / compared;
  }

  private static boolean isIn(List<ValueSet> sets, long hash) {
    for (ValueSet set : sets) {
      if (set.slots[set.slotOf(hash)] == hash) {
        return true;
      }
    }
    return false;
  }
}
