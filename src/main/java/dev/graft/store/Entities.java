package dev.graft.store;

import dev.graft.graph.Entity;
import dev.graft.graph.Kind;
import dev.graft.graph.Packed;
import dev.graft.graph.Slice;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The entities of some kinds in a snapshot, in the store's order. */
final class Entities<T extends Entity> implements Iterable<T> {
  private final Snapshot snapshot;
  private final Class<T> type;
  private final List<Kind> kinds;
  private final @Nullable Set<String> touching;

  /** If {@code touching} is given, only edges that start or end at one of those nodes. */
  Entities(Snapshot snapshot, Class<T> type, List<Kind> kinds, @Nullable Set<String> touching) {
    this.snapshot = snapshot;
    this.type = type;
    this.kinds = kinds;
    this.touching = touching;
  }

  @Override
  public Iterator<T> iterator() {
    return new Walk<>() {
      private final Iterator<Kind> kindsLeft = kinds.iterator();
      private final Slice ends = new Slice();
      private Scan scan = snapshot.scan(kindsLeft.next());

      @Override
      @Nullable T fetch() {
        while (true) {
          if (scan.next()) {
            if (isWanted(scan.record())) {
              return type.cast(snapshot.packer().unpack(scan.record()));
            }
          } else if (kindsLeft.hasNext()) {
            scan = snapshot.scan(kindsLeft.next());
          } else {
            return null;
          }
        }
      }

      private boolean isWanted(Packed record) {
        return touching == null
            || touching.contains(ends.set(record.endpoints()).readText())
            || touching.contains(ends.readText());
      }
    };
  }
}
