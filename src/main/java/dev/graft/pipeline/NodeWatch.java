package dev.graft.pipeline;

import dev.graft.graph.Kind;
import dev.graft.graph.Packed;
import dev.graft.graph.Slice;
import dev.graft.pipeline.spill.Chain;
import dev.graft.pipeline.spill.Entries;
import dev.graft.pipeline.spill.Sorter;
import dev.graft.pipeline.spill.SpillFile;
import dev.graft.pipeline.spill.Spool;
import dev.graft.store.Finder;
import java.util.List;

/** Watches one partition's node phase, bucket by bucket, for what the edge phase must know. */
final class NodeWatch {
  private final NeededNodes needed;
  private final Finder stored;
  private final NodeIds.Adder missing;
  private final NodeIds.Adder gone;
  private final NodeIds.Adder addressed;
  private final boolean keepsAddressed;
  private final Slice id = new Slice();
  private final Packed key = new Packed();

  NodeWatch(Workshop workshop, NodeSets sets, SpillFile file, boolean keepsAddressed) {
    needed = new NeededNodes(workshop.base().hasher());
    stored = workshop.base().finder(Kind.NODE);
    long budget = workshop.sizing().sideBytes();
    missing = sets.missing().new Adder(budget, file);
    gone = sets.gone().new Adder(budget, file);
    addressed = sets.addressed().new Adder(budget, file);
    this.keepsAddressed = keepsAddressed;
  }

  void beginBucket(Chain neededIds) {
    needed.load(neededIds);
  }

  void saw(Packed node, boolean wasThere, boolean isThere, boolean wasAddressed) {
    id.set(node.key).readSized(id);
    needed.settle(node.hash, id, isThere);
    if (wasThere && !isThere) {
      gone.add(node.hash, id);
    }
    if (keepsAddressed && wasAddressed) {
      addressed.add(node.hash, id);
    }
  }

  /** Asks the store, in its own order, about the endpoints that the run did not touch. */
  void endBucket(int bucket, Spool spool, Sorter sorter) {
    Chain unsettled = spool.newChain();
    needed.listUnsettled(unsettled);
    Entries entries = sorter.sort(List.of(unsettled), Slice::compareBytes);
    for (Slice entry = key.key; entries.next(entry); ) {
      key.hash = entry.readLong();
      if (entry.readByte() == NeededNodes.ABSENT || stored.find(key) == null) {
        missing.add(key.hash, entry.readSized(id));
      }
    }
    missing.endBucket(bucket);
    gone.endBucket(bucket);
    addressed.endBucket(bucket);
  }
}
