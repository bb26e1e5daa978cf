package dev.graft.store;

import dev.graft.graph.Bytes;
import dev.graft.graph.Hash128;
import dev.graft.graph.Slice;
import java.util.ArrayList;
import java.util.List;

/** The newest receipts of a store, each with the state in which its run ended. Immutable. */
final class Receipts {
  static final Receipts NONE = new Receipts(List.of());

  private static final int KEPT = 64;

  /** Oldest first, and as bytes, which start with the state, the run and the sizes. */
  private final List<Slice> entries;

  private Receipts(List<Slice> entries) {
    this.entries = entries;
  }

  static Receipts read(Slice in) {
    List<Slice> entries = new ArrayList<>();
    for (int left = in.readCount(); left > 0; left--) {
      entries.add(in.readSized(new Slice()));
    }
    return new Receipts(entries);
  }

  void write(Bytes out) {
    out.putVarint(entries.size());
    for (Slice entry : entries) {
      out.putSized(entry);
    }
  }

  List<Receipt> matching(Hash128 state, Hash128 run, Hash128 sizes) {
    Slice key = new Slice().set(keyOf(state, run, sizes));
    List<Receipt> found = new ArrayList<>();
    for (Slice entry : entries) {
      Slice in = new Slice().set(entry.array(), entry.start(), entry.start() + key.length());
      if (in.sameBytes(key)) {
        in.set(entry).skip(key.length());
        found.add(new Receipt(run, sizes, Hash128.read(in), TextLists.read(in)));
      }
    }
    return found;
  }

  boolean has(Hash128 state, Receipt receipt) {
    Slice wanted = entryOf(state, receipt);
    for (Slice entry : entries) {
      if (entry.sameBytes(wanted)) {
        return true;
      }
    }
    return false;
  }

  Receipts with(Hash128 state, Receipt receipt) {
    if (has(state, receipt)) {
      return this;
    }
    List<Slice> kept =
        new ArrayList<>(entries.subList(Math.max(0, entries.size() + 1 - KEPT), entries.size()));
    kept.add(entryOf(state, receipt));
    return new Receipts(kept);
  }

  private static Bytes keyOf(Hash128 state, Hash128 run, Hash128 sizes) {
    Bytes key = new Bytes();
    state.write(key);
    run.write(key);
    sizes.write(key);
    return key;
  }

  private static Slice entryOf(Hash128 state, Receipt receipt) {
    Bytes entry = keyOf(state, receipt.run(), receipt.sizes());
    receipt.inputs().write(entry);
    TextLists.write(receipt.warnings(), entry);
    return new Slice().set(entry);
  }
}
