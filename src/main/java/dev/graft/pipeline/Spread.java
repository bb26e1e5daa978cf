package dev.graft.pipeline;

import java.io.Serializable;

/**
 * How a run is spread over a cluster's tasks. None of it changes the result.
 *
 * @param splitBytes about as much input as one task reads
 * @param memory the most that a task may hold before it spills, or 0 for all that it is given
 */
record Spread(int partitions, int bucketsPerPartition, long splitBytes, long memory)
    implements Serializable {
  private static final long PARTITION_INPUT_BYTES = 256 << 20;

  /** A run may have to scan the whole store, however small its input is. */
  private static final long PARTITION_STORE_BYTES = 1 << 30;

  private static final long LARGEST_SPLIT = 128 << 20;
  private static final int BUCKET_INPUT_BYTES = 2 << 20;

  /** The ids of the nodes that a run prunes are held a bucket at a time. */
  private static final int BUCKET_STORE_BYTES = 8 << 20;

  private static final int MOST_BUCKETS_PER_PARTITION = 128;

  /** The most page bytes that all tasks together hand to the driver, to save small files. */
  private static final int LOOSE_BYTES = 16 << 20;

  /** {@code tasks} is the fewest that each phase should have. */
  static Spread of(int tasks, long memory, long inputBytes, long storeBytes) {
    long needed = Math.max(inputBytes / PARTITION_INPUT_BYTES, storeBytes / PARTITION_STORE_BYTES);
    int partitions = Math.toIntExact(Math.max(tasks, needed + 1));
    long wanted = Math.max(inputBytes / BUCKET_INPUT_BYTES, storeBytes / BUCKET_STORE_BYTES);
    long buckets = Math.min(wanted / partitions + 1, MOST_BUCKETS_PER_PARTITION);
    long split = Math.min(inputBytes / tasks / 2 + 1, LARGEST_SPLIT);
    return new Spread(partitions, (int) buckets, split, memory);
  }

  Buckets buckets() {
    return new Buckets(partitions, bucketsPerPartition);
  }

  long share(Cluster.Host host) {
    return memory == 0 ? host.memory() : Math.min(memory, host.memory());
  }

  /** The survey's chunks, at whose ends a file may be split. */
  int stepBytes() {
    return (int) Math.min(splitBytes / 4, 128 << 10);
  }

  /** Large, since a store of this size should not have many more files than it must. */
  long segmentBytes(Cluster.Host host) {
    return Math.max(256 << 10, Math.min(share(host) / 4, 128 << 20));
  }

  int looseBytes() {
    return LOOSE_BYTES / (2 * partitions);
  }

  /** Each partition has an address for its nodes and the ids that edges need of it. */
  int nodeAddress(int partition) {
    return partition;
  }

  int edgeAddress(int partition) {
    return partitions + partition;
  }

  /** Where readers send what the driver must know. */
  int driverAddress() {
    return 2 * partitions;
  }
}
