package dev.graft.output;

import dev.graft.graph.Kind;
import dev.graft.graph.Packed;
import dev.graft.store.Scan;
import dev.graft.store.Snapshot;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Records that can be walked any number of times. */
@FunctionalInterface
interface Records {
  Cursor open();

  /** In the order of their hashes. */
  static Records nodesOf(Snapshot graph) {
    return () -> {
      Scan scan = graph.scan(Kind.NODE);
      return () -> scan.next() ? scan.record() : null;
    };
  }

  static Records edgesOf(Snapshot graph) {
    return () -> {
      Scan withIds = graph.scan(Kind.ID_EDGE);
      Scan ranked = graph.scan(Kind.RANKED_EDGE);
      return () -> withIds.next() ? withIds.record() : ranked.next() ? ranked.record() : null;
    };
  }

  default void forEach(Consumer<Packed> action) {
    Cursor cursor = open();
    for (Packed record = cursor.next(); record != null; record = cursor.next()) {
      action.accept(record);
    }
  }

  /** One walk. */
  @FunctionalInterface
  interface Cursor {
    /** The next record, valid until the one after it is asked for; null at the end. */
    @Nullable Packed next();
  }
}
