package dev.graft.pipeline;

/**
 * Shares the hashes out among partitions, and each partition's among its buckets, in contiguous
 * ranges of equal size. Nothing in a store depends on it, so every run may choose anew.
 */
record Buckets(int partitions, int perPartition) {
  int count() {
    return partitions * perPartition;
  }

  int partitionOf(long hash) {
    return scale(hash, partitions);
  }

  int bucketOf(long hash) {
    return scale(hash, count());
  }

  long firstHash(int bucket) {
    return ((((long) bucket << Integer.SIZE) + count() - 1) / count()) << Integer.SIZE;
  }

  long lastHash(int bucket) {
    return firstHash(bucket + 1) - 1;
  }

  private static int scale(long hash, int range) {
    return (int) (((hash >>> Integer.SIZE) * range) >>> Integer.SIZE);
  }
}
