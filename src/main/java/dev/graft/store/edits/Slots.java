package dev.graft.store.edits;

import dev.graft.graph.Bytes;
import dev.graft.graph.Kind;
import dev.graft.graph.Packed;
import dev.graft.graph.Slice;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A slot for each key that was met, and the states that its record went through. States are only
 * ever appended; a slot starts with the address of its newest, or 0 for "as in the snapshot".
 */
final class Slots {
  /** A key, as a record whose shape holds only the label of a ranked edge. */
  record Slot(long address, long state, Packed key) {}

  /** Addresses stay below a terabyte; the bits above tell apart the keys of one hash. */
  private static final int ADDRESS_BITS = 40;

  private static final long ADDRESS_MASK = (1L << ADDRESS_BITS) - 1;
  private static final int TIE_MASK = (1 << 22) - 1;
  private static final int GONE = 0;
  private static final int WRITTEN = 1;
  private static final int COPIED = 2;
  private static final Kind[] KINDS = Kind.values();

  private final Spool log;
  private final PairTree[] trees = new PairTree[KINDS.length];
  private final Bytes entry = new Bytes();

  /** The newest state that a write made. Each names the one made before it. */
  private long newestWrite;

  Slots(Spool log, Supplier<PairTree> newTree) {
    this.log = log;
    for (int i = 0; i < trees.length; i++) {
      trees[i] = newTree.get();
    }
  }

  @Nullable Slot find(Packed key) {
    PairTree tree = trees[key.kind.code()];
    long tie = tie(key);
    long value = tree.ceiling(key.hash, tie);
    while (value != PairTree.NONE && (value & ~ADDRESS_MASK) == tie) {
      Slot slot = at(value & ADDRESS_MASK);
      if (slot.key.key.sameBytes(key.key)
          && (key.kind != Kind.RANKED_EDGE || slot.key.firstLabel() == key.firstLabel())) {
        return slot;
      }
      value = tree.ceiling(key.hash, value + 1);
    }
    return null;
  }

  /** Adds a slot for a key that has none. */
  Slot add(Packed key) {
    entry.clear().putLong(0).putByte(key.kind.code()).putLong(key.hash).putSized(key.key);
    if (key.kind == Kind.RANKED_EDGE) {
      entry.putByte(1).putVarint(key.firstLabel());
    }
    long address = log.add(entry);
    trees[key.kind.code()].add(key.hash, tie(key) | address);
    return new Slot(address, 0, key);
  }

  /** All the ranked edges between two nodes share a hash. */
  private static long tie(Packed key) {
    int mixed = 0;
    if (key.kind == Kind.RANKED_EDGE) {
      mixed = key.firstLabel();
      for (int i = key.key.start(); i < key.key.end(); i++) {
        mixed = mixed * 257 + key.key.array()[i];
      }
    }
    return (long) (mixed & TIE_MASK) << ADDRESS_BITS;
  }

  Slot at(long address) {
    Slice in = log.read(address);
    long state = in.readLong();
    Packed key = new Packed();
    key.kind = KINDS[in.readByte()];
    key.hash = in.readLong();
    in.readSized(key.key);
    key.shape.set(in);
    return new Slot(address, state, key);
  }

  /** In the order of their hashes. */
  void forEach(Kind kind, Consumer<Slot> receiver) {
    trees[kind.code()].forEach((hash, value) -> receiver.accept(at(value & ADDRESS_MASK)));
  }

  /** The record of a slot that has a state, in bytes of its own; null if it was removed. */
  @Nullable Packed record(Slot slot) {
    Slice in = log.read(slot.state);
    if (in.readByte() == GONE) {
      return null;
    }
    for (int links = 0; links < 3; links++) {
      in.readVarint();
    }
    Packed record = new Packed().set(slot.key);
    record.file = (int) in.readSigned();
    record.line = in.readVarint();
    in.readSized(record.ends);
    in.readSized(record.shape);
    record.values.set(in);
    return record;
  }

  boolean wasWritten(Slot slot) {
    return slot.state != 0 && log.read(slot.state).readByte() != COPIED;
  }

  void write(Slot slot, @Nullable Packed record) {
    newestWrite = append(slot, record == null ? GONE : WRITTEN, record);
  }

  /** Gives the slot the snapshot's own record, which counts as no write. */
  void copyIn(Slot slot, Packed record) {
    append(slot, COPIED, record);
  }

  private long append(Slot slot, int cause, @Nullable Packed record) {
    entry.clear().putByte(cause);
    entry.putVarint(newestWrite).putVarint(slot.address).putVarint(slot.state);
    if (record != null) {
      entry.putSigned(record.file).putVarint(record.line);
      entry.putSized(record.ends).putSized(record.shape).put(record.values);
    }
    long state = log.add(entry);
    log.setFirstLong(slot.address, state);
    return state;
  }

  long mark() {
    return newestWrite;
  }

  /** Takes back the newest write, and returns its slot. */
  Slot takeBack() {
    Slice in = log.read(newestWrite);
    in.readByte();
    newestWrite = in.readVarint();
    long slot = in.readVarint();
    log.setFirstLong(slot, in.readVarint());
    return at(slot);
  }
}
