package dev.graft.pipeline;

import com.lmax.disruptor.AlertException;
import com.lmax.disruptor.RingBuffer;
import com.lmax.disruptor.Sequence;
import com.lmax.disruptor.SequenceBarrier;
import com.lmax.disruptor.TimeoutException;
import com.lmax.disruptor.WaitStrategy;
import java.util.function.Consumer;

/**
 * The Disruptor ring between readers and partition workers. Every worker sees every batch, in the
 * order in which the slots were claimed; readers claim them in input order, so that mutations reach
 * their bucket in the order in which they must be applied.
 */
final class Ring {
  private final RingBuffer<Batch> buffer;
  private final SequenceBarrier barrier;
  private final Sequence[] consumed;

  Ring(int slots, int partitions) {
    buffer =
        RingBuffer.createMultiProducer(() -> new Batch(partitions), slots, new UntilPublished());
    barrier = buffer.newBarrier();
    consumed = new Sequence[partitions];
    for (int i = 0; i < partitions; i++) {
      consumed[i] = new Sequence();
    }
    buffer.addGatingSequences(consumed);
  }

  /**
   * Waits for a free slot. It must be published, whatever happens, or the workers wait for ever.
   */
  long claim() {
    long sequence = buffer.next();
    buffer.get(sequence).clear();
    return sequence;
  }

  Batch batch(long sequence) {
    return buffer.get(sequence);
  }

  void publish(long sequence) {
    buffer.publish(sequence);
  }

  /** Follows the last claim with the marker that ends every {@link #consume}. */
  void end() {
    long sequence = claim();
    batch(sequence).endOfInput = true;
    publish(sequence);
  }

  /** Hands one worker every batch up to the end marker. */
  void consume(int partition, Consumer<Batch> worker) throws InterruptedException {
    Sequence mine = consumed[partition];
    try {
      for (long next = 0; ; next++) {
        awaitPublished(next);
        if (batch(next).endOfInput) {
          return;
        }
        worker.accept(batch(next));
        mine.set(next);
      }
    } finally {
      // A worker that has failed must not hold the readers up.
      buffer.removeGatingSequence(mine);
    }
  }

  private void awaitPublished(long sequence) throws InterruptedException {
    try {
      barrier.waitFor(sequence);
    } catch (AlertException | TimeoutException e) {
      throw new IllegalStateException("the ring has neither alerts nor time-outs", e);
    }
  }

  /**
   * Disruptor's own blocking wait ends once a slot is claimed, and would then spin, on a core that
   * a reader needs, for as long as the batch is being filled.
   */
  private final class UntilPublished implements WaitStrategy {
    @Override
    public synchronized long waitFor(
        long sequence, Sequence cursor, Sequence dependent, SequenceBarrier unused)
        throws InterruptedException {
      while (!buffer.isAvailable(sequence)) {
        wait();
      }
      return sequence;
    }

    @Override
    public synchronized void signalAllWhenBlocking() {
      notifyAll();
    }
  }
}
