package dev.graft.pipeline;

import dev.graft.graph.Bytes;
import dev.graft.graph.Kind;
import dev.graft.graph.Words;
import dev.graft.pipeline.spill.Chain;
import dev.graft.pipeline.spill.Sorter;
import dev.graft.pipeline.spill.SpillFile;
import dev.graft.pipeline.spill.Spool;
import dev.graft.store.LayerWriter;
import dev.graft.store.Scan;
import dev.graft.write.Findings;
import dev.graft.write.Fold;
import dev.graft.write.Frame;
import dev.graft.write.NodeFacts;
import dev.graft.write.Rulebook;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A partition worker: the only writer of a range of hashes. It gathers its mutations by bucket,
 * applies those of nodes, and, once every partition has done so, those of edges.
 */
final class Partition implements AutoCloseable {
  /** How often {@link dev.graft.graph.Progress#advance} is called for each bucket. */
  static final int STEPS_PER_BUCKET = Kind.values().length;

  private final Thread owner = Thread.currentThread();
  private final int index;
  private final Workshop workshop;
  private final Buckets buckets;
  private final int firstBucket;
  private final Spool spool;
  private final Sorter sorter;
  private final Chain[] lanes;
  private final RejectLog rejects;
  private final NodeSets sets;
  private final SpillFile idFile;
  private @Nullable Work work;

  /** What is known only once all the input is read. */
  private record Work(Fold fold, LayerWriter writer) {}

  Partition(int index, Workshop workshop, NodeSets sets) {
    this.index = index;
    this.workshop = workshop;
    this.sets = sets;
    buckets = workshop.sizing().buckets();
    firstBucket = index * buckets.perPartition();
    spool = new Spool(workshop.sizing().spoolBytes(), workshop.newSpillFile());
    sorter = new Sorter(spool, workshop.sizing().pieceBytes());
    lanes = new Chain[buckets.perPartition() * Frame.LANES];
    for (int i = 0; i < lanes.length; i++) {
      lanes[i] = spool.newChain();
    }
    rejects = workshop.newRejectLog();
    idFile = workshop.newSpillFile();
  }

  /** Copies this partition's share of a batch, which is recycled afterwards. */
  void gather(Batch batch) {
    gather(batch.shares[index]);
  }

  /** Copies frames, all of which belong to this partition. */
  void gather(Bytes share) {
    assert Thread.currentThread() == owner : "a partition has one writer";
    for (int frame = 0; frame < share.size(); ) {
      frame = gather(share.array(), frame);
    }
  }

  private int gather(byte[] array, int frame) {
    int lane = Frame.lane(array, frame);
    int start = Frame.contentStart(frame);
    int end = Frame.end(array, frame);
    Chain chain = lane(buckets.bucketOf(Words.getLong(array, start)), lane);
    // A needed id's hash is cheaper to work out again than to hold.
    chain.add(array, lane == Frame.NEEDED_LANE ? start + Long.BYTES : start, end);
    return end;
  }

  Findings applyNodes(Rulebook rulebook, LayerWriter writer) {
    Fold fold = new Fold(rulebook, rejects);
    work = new Work(fold, writer);
    NodeWatch watch = new NodeWatch(workshop, sets, idFile, rulebook.prunesFrom());
    Join join = new Join(Kind.NODE, workshop, fold, writer, watch);
    for (int bucket = firstBucket; bucket < firstBucket + buckets.perPartition(); bucket++) {
      watch.beginBucket(lane(bucket, Frame.NEEDED_LANE));
      apply(Kind.NODE, bucket, join);
      watch.endBucket(bucket, spool, sorter);
    }
    return fold.findings();
  }

  /** For a partition whose nodes were applied elsewhere. */
  Findings applyEdges(Rulebook rulebook, LayerWriter writer, NodeFacts facts) {
    work = new Work(new Fold(rulebook, rejects), writer);
    return applyEdges(facts);
  }

  /** Also finishes the partition's share of the new layer. */
  Findings applyEdges(NodeFacts facts) {
    Fold fold = Objects.requireNonNull(work, "nodes come first").fold();
    LayerWriter writer = work.writer();
    fold.turnToEdges(facts);
    for (Kind kind : List.of(Kind.ID_EDGE, Kind.RANKED_EDGE)) {
      Join join = new Join(kind, workshop, fold, writer, null);
      for (int bucket = firstBucket; bucket < firstBucket + buckets.perPartition(); bucket++) {
        apply(kind, bucket, join);
      }
    }
    writer.finish();
    return fold.findings();
  }

  private void apply(Kind kind, int bucket, Join join) {
    assert Thread.currentThread() == owner : "a partition has one writer";
    workshop.checkpoint().run();
    Scan everyStored =
        join.needsEveryEntity()
            ? workshop.base().scan(kind, buckets.firstHash(bucket), buckets.lastHash(bucket))
            : null;
    join.apply(sorter.sort(List.of(lane(bucket, kind.code())), join), everyStored);
    workshop.progress().advance(1);
  }

  private Chain lane(int bucket, int lane) {
    return lanes[(bucket - firstBucket) * Frame.LANES + lane];
  }

  RejectLog rejects() {
    return rejects;
  }

  @Override
  public void close() {
    spool.close();
    rejects.close();
    idFile.close();
  }
}
