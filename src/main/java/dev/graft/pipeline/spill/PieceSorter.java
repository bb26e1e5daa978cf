package dev.graft.pipeline.spill;

import dev.graft.graph.Bytes;
import dev.graft.graph.Slice;
import dev.graft.graph.Words;
import java.util.Arrays;

/**
 * Sorts the entries of one piece in memory, stably, by their first eight bytes as an unsigned
 * number. One counting pass spreads evenly distributed hashes so well that little is left to do.
 */
final class PieceSorter implements Entries {
  private static final int INSERTION_SORT_MOST = 40;
  private static final int MOST_BITS = 15;
  private static final int FETCHED_TOGETHER = 32;
  private static final int CACHE_LINE = 64;

  private final Slice left = new Slice();
  private final Slice right = new Slice();
  private byte[] bytes = {};
  private long[] keys = new long[64];
  private int[] offsets = new int[64];
  private long[] spareKeys = {};
  private int[] spareOffsets = {};
  private int[][] binsByDepth = new int[4][0];
  private int count;
  private int next;

  @SuppressWarnings("UnusedVariable") // keeps the compiler from dropping the reads
  private int fetched;

  void sort(Bytes piece, TieBreak tieBreak) {
    index(piece);
    if (spareKeys.length < count) {
      spareKeys = new long[keys.length];
      spareOffsets = new int[keys.length];
    }
    spread(0, count, 0);
    insertionSort();
    breakTies(tieBreak);
    next = 0;
  }

  private void index(Bytes piece) {
    bytes = piece.array();
    int found = 0;
    for (int at = 0; at < piece.size(); found++) {
      if (found == keys.length) {
        keys = Arrays.copyOf(keys, 2 * found);
        offsets = Arrays.copyOf(offsets, 2 * found);
      }
      int length = Words.getCount(bytes, at);
      int start = at + Words.varintLength(length);
      offsets[found] = at;
      keys[found] = Words.getLong(bytes, start) ^ Long.MIN_VALUE; // sorts as signed
      at = start + length;
    }
    count = found;
  }

  /** Leaves every key within a few places of where it belongs. */
  private void spread(int from, int to, int depth) {
    long lowest = Long.MAX_VALUE;
    long highest = Long.MIN_VALUE;
    for (int i = from; i < to; i++) {
      lowest = Math.min(lowest, keys[i]);
      highest = Math.max(highest, keys[i]);
    }
    if (to - from <= INSERTION_SORT_MOST || lowest == highest) {
      return;
    }
    int bits = Math.min(MOST_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(to - from));
    int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(highest - lowest) - bits);
    int[] ends = distribute(from, to, lowest, shift, bins(depth, 1 << bits), 1 << bits);
    int start = from;
    for (int bin = 0; bin < 1 << bits; bin++) {
      if (ends[bin] - start > INSERTION_SORT_MOST) {
        spread(start, ends[bin], depth + 1);
      }
      start = ends[bin];
    }
  }

  /** A counting sort into bins; returns where each bin ends. */
  private int[] distribute(int from, int to, long lowest, int shift, int[] bins, int binCount) {
    for (int i = from; i < to; i++) {
      bins[(int) ((keys[i] - lowest) >>> shift)]++;
    }
    int start = from;
    for (int bin = 0; bin < binCount; bin++) {
      int size = bins[bin];
      bins[bin] = start;
      start += size;
    }
    for (int i = from; i < to; i++) {
      int target = bins[(int) ((keys[i] - lowest) >>> shift)]++;
      spareKeys[target] = keys[i];
      spareOffsets[target] = offsets[i];
    }
    System.arraycopy(spareKeys, from, keys, from, to - from);
    System.arraycopy(spareOffsets, from, offsets, from, to - from);
    return bins;
  }

  private int[] bins(int depth, int size) {
    if (depth == binsByDepth.length) {
      binsByDepth = Arrays.copyOf(binsByDepth, depth + 1);
      binsByDepth[depth] = new int[size];
    } else if (binsByDepth[depth].length < size) {
      binsByDepth[depth] = new int[size];
    }
    Arrays.fill(binsByDepth[depth], 0, size, 0);
    return binsByDepth[depth];
  }

  private void insertionSort() {
    for (int i = 1; i < count; i++) {
      long key = keys[i];
      int offset = offsets[i];
      int at = i;
      for (; at > 0 && keys[at - 1] > key; at--) {
        keys[at] = keys[at - 1];
        offsets[at] = offsets[at - 1];
      }
      keys[at] = key;
      offsets[at] = offset;
    }
  }

  private void breakTies(TieBreak tieBreak) {
    int start = 0;
    for (int i = 1; i <= count; i++) {
      if (i == count || keys[i] != keys[start]) {
        if (i - start > 1) {
          mergeSort(start, i, tieBreak);
        }
        start = i;
      }
    }
  }

  /** Linear where the entries are in order already, as those of one key are. */
  private void mergeSort(int from, int to, TieBreak tieBreak) {
    if (to - from < 2) {
      return;
    }
    int middle = (from + to) >>> 1;
    mergeSort(from, middle, tieBreak);
    mergeSort(middle, to, tieBreak);
    if (compare(offsets[middle - 1], offsets[middle], tieBreak) <= 0) {
      return;
    }
    System.arraycopy(offsets, from, spareOffsets, from, middle - from);
    int high = middle;
    for (int low = from, target = from; low < middle; target++) {
      boolean takeLow = high == to || compare(spareOffsets[low], offsets[high], tieBreak) <= 0;
      offsets[target] = takeLow ? spareOffsets[low++] : offsets[high++];
    }
  }

  private int compare(int leftOffset, int rightOffset, TieBreak tieBreak) {
    return tieBreak.compare(entryAt(leftOffset, left), entryAt(rightOffset, right));
  }

  private Slice entryAt(int offset, Slice entry) {
    int length = Words.getCount(bytes, offset);
    int start = offset + Words.varintLength(length);
    return entry.set(bytes, start, start + length);
  }

  @Override
  public boolean next(Slice entry) {
    if (next == count) {
      return false;
    }
    if (next % FETCHED_TOGETHER == 0) {
      fetch(next, Math.min(count, next + FETCHED_TOGETHER));
    }
    entryAt(offsets[next++], entry);
    return true;
  }

  /** Touches entries in a tight loop, so that their cache misses overlap. */
  private void fetch(int from, int to) {
    int last = bytes.length - 1;
    int sum = 0;
    for (int i = from; i < to; i++) {
      sum += bytes[offsets[i]] + bytes[Math.min(offsets[i] + CACHE_LINE, last)];
    }
    fetched = sum;
  }
}
