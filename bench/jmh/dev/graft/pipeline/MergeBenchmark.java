package dev.graft.pipeline;

import dev.graft.bench.PerRow;
import dev.graft.bench.Sample;
import dev.graft.graph.Bytes;
import dev.graft.graph.ChangeSummary;
import dev.graft.graph.Counts;
import dev.graft.graph.Kind;
import dev.graft.graph.Progress;
import dev.graft.graph.Slice;
import dev.graft.pipeline.spill.Chain;
import dev.graft.pipeline.spill.Sorter;
import dev.graft.pipeline.spill.SpillFile;
import dev.graft.pipeline.spill.Spool;
import dev.graft.store.Disk;
import dev.graft.store.LayerWriter;
import dev.graft.store.Transaction;
import dev.graft.write.Fold;
import dev.graft.write.Frame;
import dev.graft.write.NodeFacts;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** Sorts one bucket, joins it with the stored records, and packs what changed into pages. */
public class MergeBenchmark extends PerRow {
  private static final NodeFacts.Ids NO_IDS =
      new NodeFacts.Ids() {
        @Override
        public boolean isEmpty() {
          return true;
        }

        @Override
        public boolean contains(Slice id) {
          return false;
        }
      };

  /** Whether the store has every record already, as in a re-run, or none. */
  @Param({"false", "true"})
  public boolean stored;

  private final Sizing sizing = Sizing.of(1, 64 << 20, 0, 0);
  private Spool spool;
  private Sorter sorter;
  private Transaction transaction;
  private LayerWriter writer;
  private Join join;
  private Chain bucket;

  @Setup
  public void open(Sample sample) {
    if (stored) {
      sample.load();
    }
    spool =
        new Spool(
            sizing.spoolBytes(), new SpillFile(Disk.LOCAL, () -> transaction.scratchFolder()));
    sorter = new Sorter(spool, sizing.pieceBytes());
  }

  /** A merge uses its bucket up, and lasts long enough for JMH to leave this out of its time. */
  @Setup(Level.Invocation)
  public void fillBucket(Sample sample) {
    transaction = sample.store().beginScratch();
    Workshop workshop =
        new Workshop(
            transaction.base(),
            sizing,
            1,
            new int[] {0},
            new LongAdder(),
            transaction::scratchFolder,
            () -> {},
            Progress.SILENT);
    Fold fold = new Fold(sample.rulebook(transaction.base()), workshop.newRejectLog());
    if (sample.kind() != Kind.NODE) {
      fold.turnToEdges(new NodeFacts(NO_IDS, NO_IDS, NO_IDS));
    }
    writer = transaction.writer(sizing.segmentBytes());
    join = new Join(sample.kind(), workshop, fold, writer, null);
    Bytes frames = sample.frames(transaction.base());
    byte[] array = frames.array();
    bucket = spool.newChain();
    for (int frame = 0; frame < frames.size(); frame = Frame.end(array, frame)) {
      if (Frame.lane(array, frame) != Frame.NEEDED_LANE) {
        bucket.add(array, Frame.contentStart(frame), Frame.end(array, frame));
      }
    }
  }

  @Benchmark
  public void merge() {
    join.apply(sorter.sort(List.of(bucket), join), null);
  }

  @TearDown(Level.Invocation)
  public void count() {
    writer.finish();
    ChangeSummary summary = transaction.summary();
    transaction.close();
    Counts counts = summary.nodes().plus(summary.edges());
    expect(Sample.ROWS, stored ? counts.unchanged() : counts.created(), "records");
  }

  @TearDown
  public void close() {
    spool.close();
  }
}
