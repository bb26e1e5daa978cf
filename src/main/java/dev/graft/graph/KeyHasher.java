package dev.graft.graph;

import com.dynatrace.hash4j.hashing.Hasher64;
import com.dynatrace.hash4j.hashing.Hashing;

/**
 * The hashes by which records are ordered, as unsigned numbers. Each store draws its own seed, so
 * no input can be made to pile up in one place. Safe for many threads.
 */
public final class KeyHasher {
  private static final int TO_BITS = 24;
  private static final long TO_MASK = (1L << TO_BITS) - 1;

  private final long seed;
  private final Hasher64 hasher;

  public KeyHasher(long seed) {
    this.seed = seed;
    this.hasher = Hashing.xxh3_64(seed);
  }

  public long seed() {
    return seed;
  }

  /** The hash of a node, or of an edge with an id. */
  public long ofId(Slice id) {
    return ofId(id.array(), id.start(), id.length());
  }

  public long ofId(byte[] array, int start, int length) {
    return hasher.hashBytesToLong(array, start, length);
  }

  /**
   * The hash of a ranked edge. The high bits keep a node's edges together; the low ones spread
   * them, so that one edge of a node with millions is still found on one page.
   */
  public static long ofRankedEdge(long fromHash, long toHash) {
    return firstEdgeFrom(fromHash) | toHash >>> (Long.SIZE - TO_BITS);
  }

  /** The lowest hash that a ranked edge from that node can have. */
  public static long firstEdgeFrom(long fromHash) {
    return fromHash & ~TO_MASK;
  }
}
