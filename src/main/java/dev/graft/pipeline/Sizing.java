package dev.graft.pipeline;

import dev.graft.pipeline.spill.Spool;

/**
 * How a run spends its threads and memory. None of it changes the result.
 *
 * @param share the memory of one partition
 */
record Sizing(Buckets buckets, long share, long inputBytes) {
  private static final int MOST_THREADS = 256;

  /** A bucket of this size is sorted and applied within a core's cache. */
  private static final int BUCKET_BYTES = 1 << 19;

  /** Beyond this, filling so many buckets at once costs more than their small size saves. */
  private static final int USUAL_BUCKETS_PER_PARTITION = 256;

  /** There are more buckets only where they would be this many times too large. */
  private static final int MOST_OVERSIZE = 16;

  private static final int MOST_BUCKETS_PER_PARTITION = 1024;

  private static final int MUTATION_BYTES_PER_INPUT_BYTE = 2;

  /** A small input can prune a large store, and the ids that a bucket loses must fit in memory. */
  private static final int BUCKET_STORE_BYTES = 32 << 20;

  /**
   * Sizes a run.
   *
   * @param memory 0 for the default, which is half the heap
   */
  static Sizing of(int threads, long memory, long inputBytes, long storeBytes) {
    int partitions = Math.min(threads, MOST_THREADS);
    long heap = Runtime.getRuntime().maxMemory();
    long share = (memory == 0 ? heap / 2 : Math.min(memory, heap / 3 * 2)) / partitions;
    long small = inputBytes * MUTATION_BYTES_PER_INPUT_BYTE / partitions / BUCKET_BYTES;
    long forInput = Math.max(Math.min(small, USUAL_BUCKETS_PER_PARTITION), small / MOST_OVERSIZE);
    long wanted = Math.max(forInput, storeBytes / partitions / BUCKET_STORE_BYTES);
    // Each bucket has a few partly filled blocks, which must leave most of the memory to the data.
    long affordable = share / (16 * Spool.BLOCK_BYTES);
    int buckets = clamp(Math.min(wanted, affordable), 1, MOST_BUCKETS_PER_PARTITION);
    return new Sizing(new Buckets(partitions, buckets), share, inputBytes);
  }

  int threads() {
    return buckets.partitions();
  }

  /** The mutations that a partition holds before it spills. */
  long spoolBytes() {
    return share / 8 * 5;
  }

  /** The most that is sorted at once. */
  int pieceBytes() {
    return clamp(share / 8, 1 << 10, 64 << 20);
  }

  /** The pages that a partition gathers for one file of the new layer. */
  int segmentBytes() {
    long fewFiles = Math.max(8 << 20, inputBytes / threads() / 32);
    return clamp(Math.min(share / 16, fewFiles), 256 << 10, 128 << 20);
  }

  /** The rejects that a thread, or the ids that a partition, holds before it spills. */
  long sideBytes() {
    return Math.min(share / 32, 64 << 20);
  }

  /** The input behind one event of the ring. */
  int chunkBytes() {
    return clamp(share / 256, 256, 128 << 10);
  }

  int ringSlots() {
    return Integer.highestOneBit(threads() * 8 - 1);
  }

  private static int clamp(long value, int least, int most) {
    return (int) Math.max(least, Math.min(value, most));
  }
}
