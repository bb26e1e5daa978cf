package dev.graft.store.edits;

import dev.graft.graph.Kind;
import dev.graft.graph.Packed;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds records by a hash of something other than their key. The first searches read all records;
 * once they have cost about as much as building a tree would, it builds one.
 */
public final class Index {
  /** The hash of a record that is not to be found. */
  public static final long LEFT_OUT = 0;

  private static final int SEARCHES_WITHOUT_TREE = 8;

  private final Overlay overlay;
  private final List<Kind> kinds;
  private final ToLongFunction<Packed> hashOf;
  private int searches;

  /** Hashes and slots. A pair stays when its record changes, so each is checked when it is read. */
  private @Nullable PairTree tree;

  Index(Overlay overlay, List<Kind> kinds, ToLongFunction<Packed> hashOf) {
    this.overlay = overlay;
    this.kinds = kinds;
    this.hashOf = hashOf;
  }

  /** Hands over each record with that hash. The receiver may read, but not write. */
  public void forEach(long hash, Consumer<Packed> receiver) {
    if (tree == null && searches++ == SEARCHES_WITHOUT_TREE) {
      overlay.build(this, kinds);
    }
    Consumer<@Nullable Packed> check =
        record -> {
          if (record != null && hashOf.applyAsLong(record) == hash) {
            receiver.accept(record);
          }
        };
    PairTree built = tree;
    if (built == null) {
      kinds.forEach(kind -> overlay.forEach(kind, check));
      return;
    }
    for (long slot = built.ceiling(hash, 0); slot != PairTree.NONE; ) {
      check.accept(overlay.recordAt(slot));
      slot = built.ceiling(hash, slot + 1);
    }
  }

  void keepIn(PairTree empty) {
    tree = empty;
  }

  void add(long slot, @Nullable Packed record) {
    if (tree != null && record != null && kinds.contains(record.kind)) {
      long hash = hashOf.applyAsLong(record);
      if (hash != LEFT_OUT) {
        tree.add(hash, slot);
      }
    }
  }
}
