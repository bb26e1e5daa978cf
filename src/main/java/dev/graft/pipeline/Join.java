package dev.graft.pipeline;

import dev.graft.graph.Kind;
import dev.graft.graph.Names;
import dev.graft.graph.Packed;
import dev.graft.graph.Slice;
import dev.graft.pipeline.spill.Entries;
import dev.graft.pipeline.spill.TieBreak;
import dev.graft.store.Finder;
import dev.graft.store.LayerWriter;
import dev.graft.store.Scan;
import dev.graft.write.Fold;
import dev.graft.write.Mutation;
import org.jspecify.annotations.Nullable;

/**
 * Meets one partition's sorted mutations of one kind with the stored records, and writes what
 * changes. It reads only the pages that the mutations touch, unless the fold must see every entity.
 */
final class Join implements TieBreak {
  /** One bucket may hold most of a graph, and a failed or interrupted run must still end soon. */
  private static final int CHECKPOINT_ENTITIES = 1 << 12;

  private final Kind kind;
  private final Names names;
  private final Fold fold;
  private final LayerWriter writer;
  private final Finder finder;
  private final @Nullable NodeWatch watch;
  private final Runnable checkpoint;
  private final Slice entry = new Slice();
  private final Mutation left = new Mutation();
  private final Mutation right = new Mutation();
  private Mutation mutation = new Mutation();
  private Mutation following = new Mutation();
  private int entities;

  /** Stands on the next stored record to visit; null if there is none, or none is to be. */
  private @Nullable Scan scan;

  Join(Kind kind, Workshop workshop, Fold fold, LayerWriter writer, @Nullable NodeWatch watch) {
    this.kind = kind;
    this.fold = fold;
    this.writer = writer;
    this.watch = watch;
    names = workshop.base().names();
    finder = workshop.base().finder(kind);
    checkpoint = workshop.checkpoint();
  }

  /** Orders mutations with one hash as the store orders their records. */
  @Override
  public int compare(Slice first, Slice second) {
    return left.pointAt(kind, first).record.compareKey(right.pointAt(kind, second).record, names);
  }

  boolean needsEveryEntity() {
    return fold.needsEveryEntity();
  }

  /**
   * Applies one bucket.
   *
   * @param everyStored the bucket's stored records, if all of them must be seen
   */
  void apply(Entries mutations, @Nullable Scan everyStored) {
    scan = everyStored;
    advanceScan();
    for (boolean more = readFollowing(mutations); more; ) {
      more = applyEntity(mutations, everyStored != null);
    }
    while (scan != null) {
      visitStored(scan);
    }
  }

  /** Applies all the mutations of the next key, and returns whether there is another. */
  private boolean applyEntity(Entries mutations, boolean scanning) {
    Packed stored = scanning ? scanTo(following.record) : finder.find(following.record);
    fold.begin(stored);
    boolean more;
    boolean sameKey;
    do {
      Mutation next = following;
      following = mutation;
      mutation = next;
      more = readFollowing(mutations);
      sameKey = more && following.record.compareKey(next.record, names) == 0;
      fold.apply(next, !sameKey);
    } while (sameKey);
    finish(mutation.record, stored);
    if (scanning && stored != null) {
      advanceScan();
    }
    return more;
  }

  private boolean readFollowing(Entries mutations) {
    if (!mutations.next(entry)) {
      return false;
    }
    following.pointAt(kind, entry);
    return true;
  }

  /** Visits the stored records below the key, and returns the one that has it. */
  private @Nullable Packed scanTo(Packed key) {
    while (scan != null) {
      int order = scan.record().compareKey(key, names);
      if (order >= 0) {
        return order == 0 ? scan.record() : null;
      }
      visitStored(scan);
    }
    return null;
  }

  private void visitStored(Scan at) {
    fold.begin(at.record());
    finish(at.record(), at.record());
    advanceScan();
  }

  private void advanceScan() {
    if (scan != null && !scan.next()) {
      scan = null;
    }
  }

  private void finish(Packed key, @Nullable Packed stored) {
    if (++entities % CHECKPOINT_ENTITIES == 0) {
      checkpoint.run();
    }
    Packed after = fold.finish();
    if (fold.addressed() || after != stored) {
      writer.change(stored, after);
    }
    if (watch != null) {
      watch.saw(key, stored != null, after != null, fold.addressed());
    }
  }
}
