package dev.graft.pipeline;

import dev.graft.graph.Bytes;
import dev.graft.graph.KeyHasher;
import dev.graft.graph.Slice;
import dev.graft.graph.Words;
import dev.graft.pipeline.spill.Chain;
import dev.graft.pipeline.spill.Pieces;
import java.util.Arrays;
import java.util.List;

/**
 * The distinct endpoints that edge writes named in one bucket: the small side of the join that
 * checks them. Most are settled by the run's own node writes, and the store is asked about the
 * rest.
 */
final class NeededNodes {
  /** An unsettled entry is the hash, one of these two, and then the sized id. */
  static final int UNKNOWN = 0;

  static final int ABSENT = 1;
  private static final int PRESENT = 2;

  private static final int PIECE_BYTES = 64 << 10;

  private final KeyHasher hasher;
  private final Bytes piece = new Bytes();
  private final Slice in = new Slice();

  /** Each distinct id's entry. The first byte is unused, so that 0 can mean a free slot. */
  private final Bytes entries = new Bytes();

  /** Open addressing: the low half of a hash, and below it the offset of the entry. */
  private long[] slots = new long[1 << 10];

  private int count;

  NeededNodes(KeyHasher hasher) {
    this.hasher = hasher;
  }

  void load(Chain ids) {
    if (count > 0) {
      Arrays.fill(slots, 0);
    }
    count = 0;
    entries.clear().putByte(0);
    for (Pieces pieces = new Pieces(List.of(ids), PIECE_BYTES); pieces.hasNext(); ) {
      addAll(pieces.next(piece).array(), piece.size());
    }
  }

  private void addAll(byte[] ids, int end) {
    for (int at = 0; at < end; ) {
      at = add(ids, at);
    }
  }

  private int add(byte[] ids, int at) {
    int length = Words.getCount(ids, at);
    int start = at + Words.varintLength(length);
    long hash = hasher.ofId(ids, start, length);
    int slot = slotOf(hash, ids, start, length);
    if (slots[slot] == 0) {
      slots[slot] = hash << Integer.SIZE | entries.size();
      entries.putLong(hash).putByte(UNKNOWN).put(ids, at, start + length);
      if (++count > slots.length / 4) {
        grow();
      }
    }
    return start + length;
  }

  /** Notes what the run made of a node. */
  void settle(long hash, Slice id, boolean present) {
    int entry = count == 0 ? 0 : (int) slots[slotOf(hash, id.array(), id.start(), id.length())];
    if (entry != 0) {
      entries.array()[entry + Long.BYTES] = (byte) (present ? PRESENT : ABSENT);
    }
  }

  /** Adds the entry of every id that is not known to be there. */
  void listUnsettled(Chain out) {
    for (in.set(entries).skip(1); !in.isEmpty(); ) {
      int start = in.start();
      in.skip(Long.BYTES);
      int state = in.readByte();
      in.skipSized();
      if (state != PRESENT) {
        out.add(entries.array(), start, in.start());
      }
    }
  }

  private int slotOf(long hash, byte[] id, int start, int length) {
    int mask = slots.length - 1;
    for (int slot = (int) hash & mask; ; slot = (slot + 1) & mask) {
      long taken = slots[slot];
      if (taken == 0
          || ((int) (taken >>> Integer.SIZE) == (int) hash
              && holds((int) taken, id, start, length))) {
        return slot;
      }
    }
  }

  private boolean holds(int entry, byte[] id, int start, int length) {
    int at = entry + Long.BYTES + 1;
    return Words.getCount(entries.array(), at) == length
        && Words.equal(entries.array(), at + Words.varintLength(length), id, start, length);
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    int mask = slots.length - 1;
    for (long taken : old) {
      if (taken != 0) {
        int slot = (int) (taken >>> Integer.SIZE) & mask;
        while (slots[slot] != 0) {
          slot = (slot + 1) & mask;
        }
        slots[slot] = taken;
      }
    }
  }
}
