package dev.graft.store;

import dev.graft.graph.Kind;
import dev.graft.graph.Names;
import dev.graft.graph.Packed;
import dev.graft.graph.Packer;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Walks the records of one kind in key order. For one thread. */
public final class Scan {
  /** Newest first. */
  private final LayerCursor[] cursors;

  private final Names names;
  private @Nullable LayerCursor current;

  /** The lowest order among the other cursors: below it, the current one needs no comparing. */
  private long rivalOrder;

  Scan(List<LayerPages> newestFirst, Kind kind, Packer packer, long firstHash, long lastHash) {
    names = packer.names();
    cursors = new LayerCursor[newestFirst.size()];
    for (int i = 0; i < cursors.length; i++) {
      cursors[i] = new LayerCursor(newestFirst.get(i), kind, packer, firstHash, lastHash);
      cursors[i].next();
    }
  }

  /** Moves to the next record, if there is one. */
  public boolean next() {
    while (nextKey()) {
      if (!cursor().isTombstone()) {
        return true;
      }
    }
    return false;
  }

  /** A view that holds until the scan moves. */
  public Packed record() {
    return cursor().record();
  }

  /** Moves to the newest record or tombstone of the next key. */
  boolean nextKey() {
    LayerCursor cursor = current;
    if (cursor != null && cursor.next() && Page.order(cursor.record().hash) < rivalOrder) {
      return true;
    }
    return choose();
  }

  LayerCursor cursor() {
    return Objects.requireNonNull(current, "the scan is not on a record");
  }

  private boolean choose() {
    LayerCursor least = null;
    for (LayerCursor cursor : cursors) {
      if (!cursor.hasEnded()
          && (least == null || cursor.record().compareKey(least.record(), names) < 0)) {
        least = cursor;
      }
    }
    current = least;
    if (least == null) {
      return false;
    }
    rivalOrder = Long.MAX_VALUE;
    for (LayerCursor cursor : cursors) {
      if (cursor != least
          && !cursor.hasEnded()
          && (cursor.record().compareKey(least.record(), names) != 0 || cursor.next())) {
        rivalOrder = Math.min(rivalOrder, Page.order(cursor.record().hash));
      }
    }
    return true;
  }
}
