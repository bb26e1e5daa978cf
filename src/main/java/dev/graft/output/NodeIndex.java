package dev.graft.output;

import dev.graft.graph.KeyHasher;
import dev.graft.graph.Slice;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * A number for each of a set of nodes, by the 64-bit hash of its id. A store gives nodes in the
 * order of those, so this is a sorted array; all but its first blocks are on disk. Two ids that
 * share a hash are taken for one: with a billion nodes that befalls one absent id in 18 billion.
 */
final class NodeIndex {
  static final int ABSENT = -1;

  private static final int ENTRY_BYTES = Long.BYTES + Integer.BYTES;
  private static final int BLOCK_ENTRIES = 1 << 17;
  private static final int BLOCKS_IN_MEMORY = 8;

  private final KeyHasher hasher;
  private final ScratchFile file;
  private final List<ByteBuffer> blocks = new ArrayList<>();
  private long size;

  NodeIndex(KeyHasher hasher, ScratchFile file) {
    this.hasher = hasher;
    this.file = file;
  }

  /** The index of nodes that come in the store's order, for asking only whether one is there. */
  static NodeIndex of(Records nodes, KeyHasher hasher, ScratchFile file) {
    NodeIndex index = new NodeIndex(hasher, file);
    nodes.forEach(node -> index.add(node.hash, 0));
    return index;
  }

  /** Adds the next node, in ascending unsigned order of hash. */
  void add(long hash, int number) {
    if (size % BLOCK_ENTRIES == 0) {
      startBlock();
    }
    blocks.get(blocks.size() - 1).putLong(hash).putInt(number);
    size++;
  }

  private void startBlock() {
    int bytes = BLOCK_ENTRIES * ENTRY_BYTES;
    if (blocks.size() > BLOCKS_IN_MEMORY) {
      int last = blocks.size() - 1;
      long position = file.size();
      file.append(blocks.get(last).flip());
      blocks.set(last, file.map(position, bytes));
    }
    blocks.add(ByteBuffer.allocate(bytes));
  }

  boolean isEmpty() {
    return size == 0;
  }

  boolean contains(String id) {
    return find(Slice.of(id)) != ABSENT;
  }

  /** The node's number, or {@link #ABSENT}. */
  int find(Slice id) {
    long hash = hasher.ofId(id);
    long at = firstNotBelow(hash);
    return at < size && hashAt(at) == hash ? block(at).getInt(offset(at) + Long.BYTES) : ABSENT;
  }

  /** Hashes are spread evenly, so the search starts where this one should be, and widens. */
  private long firstNotBelow(long hash) {
    long guess = (long) ((hash >>> 1) * 0x1p-63 * size);
    long low = guess;
    long high = guess;
    for (long step = 16; low > 0 && !isBelow(low - 1, hash); step *= 4) {
      high = low;
      low = Math.max(0, low - step);
    }
    for (long step = 16; high < size && isBelow(high, hash); step *= 4) {
      low = high;
      high = Math.min(size, high + step);
    }
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (isBelow(middle, hash)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private boolean isBelow(long entry, long hash) {
    return Long.compareUnsigned(hashAt(entry), hash) < 0;
  }

  private long hashAt(long entry) {
    return block(entry).getLong(offset(entry));
  }

  private ByteBuffer block(long entry) {
    return blocks.get((int) (entry / BLOCK_ENTRIES));
  }

  private static int offset(long entry) {
    return (int) (entry % BLOCK_ENTRIES) * ENTRY_BYTES;
  }
}
