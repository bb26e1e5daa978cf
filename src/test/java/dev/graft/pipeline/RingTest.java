package dev.graft.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graft.graph.Code;
import dev.graft.graph.GraftException;
import dev.graft.graph.Slice;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The time-out only turns a hang into a failure. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RingTest {
  private static final int SLOTS = 4;
  private static final int BATCHES_PER_READER = 200;

  @Test
  void everyWorkerSeesEveryBatchInTheOrderOfTheClaims() {
    List<List<Long>> seen = List.of(new ArrayList<>(), new ArrayList<>());
    pass(worker -> batch -> seen.get(worker).add(new Slice().set(batch.shares[0]).readLong()));
    List<Long> all = LongStream.range(0, 3 * BATCHES_PER_READER).boxed().toList();
    assertThat(seen).containsExactly(all, all);
  }

  @Test
  void aWorkerThatDiesEndsTheRunWithItsMessage() {
    assertThatThrownBy(
            () ->
                pass(
                    worker ->
                        batch -> {
                          if (worker == 1) {
                            throw new OutOfMemoryError("worker 1 is full");
                          }
                        }))
        .hasMessage("worker 1 is full");
  }

  @Test
  void anInterruptEndsTheRun() {
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> pass(worker -> batch -> {}))
        .isInstanceOf(GraftException.class)
        .hasMessageContaining("interrupted")
        .extracting("failure.code")
        .isEqualTo(Code.INTERRUPTED);
  }

  private static void pass(IntFunction<Consumer<Batch>> workers) {
    Ring ring = new Ring(SLOTS, 2);
    try (Crew crew = new Crew()) {
      CountDownLatch consumed =
          crew.team("worker", 2).start(member -> ring.consume(member, workers.apply(member)));
      crew.await(crew.team("reader", 3).start(member -> publish(ring, crew)));
      ring.end();
      crew.await(consumed);
      crew.throwIfFailed();
    }
  }

  private static void publish(Ring ring, Crew crew) {
    for (int i = 0; i < BATCHES_PER_READER; i++) {
      long slot = ring.claim();
      ring.batch(slot).shares[0].putLong(slot);
      ring.publish(slot);
      crew.checkpoint();
    }
  }
}
