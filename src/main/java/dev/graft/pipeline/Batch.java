package dev.graft.pipeline;

import dev.graft.graph.Bytes;
import dev.graft.write.MutationSink;

/**
 * One event of the ring: the mutations of one chunk, as frames, in a buffer for each partition. The
 * reader that claimed the slot owns it until it is published.
 */
final class Batch {
  final Bytes[] shares;

  /** Marks the event after the last batch. */
  boolean endOfInput;

  Batch(int partitions) {
    shares = new Bytes[partitions];
    for (int i = 0; i < partitions; i++) {
      shares[i] = new Bytes();
    }
  }

  void clear() {
    for (Bytes share : shares) {
      share.clear();
    }
  }

  /**
   * A reader's way into a batch. It writes to buffers of its own and then trades them for the
   * batch's empty ones, so that no two threads write close together in memory.
   */
  static final class Filler implements MutationSink {
    private final Buckets buckets;
    private final Batch own;

    Filler(Buckets buckets) {
      this.buckets = buckets;
      own = new Batch(buckets.partitions());
    }

    @Override
    public Bytes bufferFor(long hash) {
      return own.shares[buckets.partitionOf(hash)];
    }

    void handOver(Batch batch) {
      for (int i = 0; i < own.shares.length; i++) {
        own.shares[i].swap(batch.shares[i]);
      }
    }
  }
}
