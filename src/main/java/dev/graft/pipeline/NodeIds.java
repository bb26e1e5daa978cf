package dev.graft.pipeline;

import dev.graft.graph.Bytes;
import dev.graft.graph.KeyHasher;
import dev.graft.graph.Slice;
import dev.graft.pipeline.spill.SpillFile;
import dev.graft.write.NodeFacts;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * An exact set of node ids. In the node phase each partition adds the ids of its own buckets; in
 * the edge phase all of them read it.
 *
 * <p>A bucket's ids are one block: their number, then the hash and the end of each, in hash order,
 * then their bytes. Blocks past a partition's budget lie in a mapped file.
 */
final class NodeIds implements NodeFacts.Ids {
  private static final int ENTRY_BYTES = Long.BYTES + Integer.BYTES;

  private final Buckets buckets;
  private final KeyHasher hasher;
  private final @Nullable ByteBuffer[] blocks;

  NodeIds(Buckets buckets, KeyHasher hasher) {
    this.buckets = buckets;
    this.hasher = hasher;
    blocks = new ByteBuffer[buckets.count()];
  }

  @Override
  public boolean isEmpty() {
    for (ByteBuffer block : blocks) {
      if (block != null) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean contains(Slice id) {
    long hash = hasher.ofId(id);
    ByteBuffer block = blocks[buckets.bucketOf(hash)];
    if (block == null) {
      return false;
    }
    int count = block.getInt(0);
    for (int i = firstAtLeast(block, count, hash); i < count && hashAt(block, i) == hash; i++) {
      int start = i == 0 ? 0 : endAt(block, i - 1);
      ByteBuffer candidate = block.slice(offsetOf(count) + start, endAt(block, i) - start);
      if (candidate.equals(ByteBuffer.wrap(id.array(), id.start(), id.length()))) {
        return true;
      }
    }
    return false;
  }

  /** A bucket's ids, as {@link #adopt} takes them; empty if it has none. */
  ByteBuffer block(int bucket) {
    ByteBuffer block = blocks[bucket];
    return block == null ? ByteBuffer.allocate(0) : block.duplicate();
  }

  void adopt(int bucket, ByteBuffer block) {
    blocks[bucket] = block.hasRemaining() ? block.order(ByteOrder.LITTLE_ENDIAN) : null;
  }

  private static int firstAtLeast(ByteBuffer block, int count, long hash) {
    int low = 0;
    for (int high = count; low < high; ) {
      int middle = (low + high) >>> 1;
      if (Long.compareUnsigned(hashAt(block, middle), hash) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static int offsetOf(int index) {
    return Integer.BYTES + index * ENTRY_BYTES;
  }

  private static long hashAt(ByteBuffer block, int index) {
    return block.getLong(offsetOf(index));
  }

  private static int endAt(ByteBuffer block, int index) {
    return block.getInt(offsetOf(index) + Long.BYTES);
  }

  /** One partition's way to add ids, a bucket at a time and in hash order. */
  final class Adder {
    private final SpillFile file;
    private final Bytes entries = new Bytes();
    private final Bytes ids = new Bytes();
    private long budget;

    Adder(long budget, SpillFile file) {
      this.budget = budget;
      this.file = file;
    }

    void add(long hash, Slice id) {
      entries.putLong(hash).putInt(ids.put(id).size());
    }

    void endBucket(int bucket) {
      if (entries.size() == 0) {
        return;
      }
      Bytes block = new Bytes(Integer.BYTES + entries.size() + ids.size());
      block.putInt(entries.size() / ENTRY_BYTES).put(entries).put(ids);
      budget -= block.size();
      blocks[bucket] =
          (budget >= 0 ? ByteBuffer.wrap(block.array()) : save(block))
              .order(ByteOrder.LITTLE_ENDIAN);
      entries.clear();
      ids.clear();
    }

    private ByteBuffer save(Bytes block) {
      long position = file.size();
      file.append(block.array(), 0, block.size());
      return file.map(position, block.size());
    }
  }
}
