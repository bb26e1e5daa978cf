package dev.graft.pipeline;

import dev.graft.bench.PerRow;
import dev.graft.bench.Sample;
import dev.graft.graph.Bytes;
import dev.graft.graph.Words;
import dev.graft.store.Transaction;
import dev.graft.write.Frame;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.LongAdder;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** One reader routes ready-made mutations through the ring, and two workers copy theirs out. */
public class RingBenchmark extends PerRow {
  private static final int WORKERS = 2;

  private final Sizing sizing = Sizing.of(WORKERS, 0, 200 << 20, 0);
  private final Ring ring = new Ring(sizing.ringSlots(), WORKERS);
  private final Batch.Filler filler = new Batch.Filler(sizing.buckets());
  private final Crew crew = new Crew();
  private final LongAdder received = new LongAdder();
  private CountDownLatch consumed;
  private Bytes frames;
  private long sent;

  @Setup
  public void start(Sample sample) {
    try (Transaction transaction = sample.store().beginScratch()) {
      frames = sample.frames(transaction.base());
    }
    consumed = crew.team("worker", WORKERS).start(this::work);
  }

  private void work(int worker) throws InterruptedException {
    Bytes copies = new Bytes();
    ring.consume(
        worker,
        batch -> {
          copies.clear();
          Bytes share = batch.shares[worker];
          byte[] array = share.array();
          for (int frame = 0; frame < share.size(); frame = Frame.end(array, frame)) {
            copies.put(array, frame, Frame.end(array, frame));
          }
          received.add(copies.size());
        });
  }

  @Benchmark
  public void pass() {
    byte[] array = frames.array();
    long slot = ring.claim();
    for (int frame = 0; frame < frames.size(); frame = Frame.end(array, frame)) {
      long hash = Words.getLong(array, Frame.contentStart(frame));
      filler.bufferFor(hash).put(array, frame, Frame.end(array, frame));
    }
    filler.handOver(ring.batch(slot));
    ring.publish(slot);
    sent += frames.size();
  }

  @TearDown
  public void stop() {
    ring.end();
    crew.await(consumed);
    crew.close();
    crew.throwIfFailed();
    expect(sent, received.sum(), "bytes received");
  }
}
