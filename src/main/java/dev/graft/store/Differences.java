package dev.graft.store;

import dev.graft.graph.Change;
import dev.graft.graph.Entity;
import dev.graft.graph.Kind;
import dev.graft.graph.Packed;
import dev.graft.graph.Packer;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Walks the entities that differ between two snapshots, kind by kind. Only a key in a layer that
 * they do not share can differ, so the cost follows the size of those layers.
 */
final class Differences {
  private final Snapshot older;
  private final Snapshot newer;
  private final Iterator<Kind> kindsLeft = List.of(Kind.values()).iterator();
  private Scan candidates;
  private Finder inOlder;
  private Finder inNewer;
  private @Nullable Packed before;
  private @Nullable Packed after;

  Differences(Snapshot older, Snapshot newer) {
    if (older.hasher().seed() != newer.hasher().seed()) {
      throw new IllegalArgumentException("the snapshots are of different stores");
    }
    this.older = older;
    this.newer = newer;
    beginKind();
  }

  private void beginKind() {
    Kind kind = kindsLeft.next();
    int shared = Layer.sharedStart(older.entry().layers(), newer.entry().layers());
    List<LayerPages> unshared = older.pagesAbove(shared, kind);
    unshared.addAll(newer.pagesAbove(shared, kind));
    // One packer for all, so that equal names have equal numbers.
    Packer packer = newer.packer();
    candidates = new Scan(unshared, kind, packer, 0, -1);
    inOlder = new Finder(older.pages(kind), kind, packer);
    inNewer = new Finder(newer.pages(kind), kind, packer);
  }

  private boolean next() {
    while (true) {
      if (candidates.nextKey()) {
        before = inOlder.find(candidates.record());
        after = inNewer.find(candidates.record());
        if (before == null ? after != null : after == null || !before.sameContent(after)) {
          return true;
        }
      } else if (kindsLeft.hasNext()) {
        beginKind();
      } else {
        return false;
      }
    }
  }

  Tally tally() {
    Tally tally = new Tally(newer.names());
    while (next()) {
      tally.change(before, after);
    }
    return tally;
  }

  Iterator<Change> changes() {
    return new Walk<>() {
      @Override
      @Nullable Change fetch() {
        return Differences.this.next() ? new Change(unpack(before), unpack(after)) : null;
      }
    };
  }

  private @Nullable Entity unpack(@Nullable Packed record) {
    return record == null ? null : newer.packer().unpack(record);
  }
}
