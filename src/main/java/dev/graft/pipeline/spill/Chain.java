package dev.graft.pipeline.spill;

import dev.graft.graph.Bytes;
import dev.graft.graph.Words;
import dev.graft.pipeline.spill.Spool.Block;
import java.util.ArrayList;
import java.util.List;

/**
 * Entries in the order in which they were added, each behind its length: the older ones in the
 * spool's file, the rest in its memory. It is filled first, and then read once, by {@link Pieces}.
 */
public final class Chain {
  private static final byte[] NO_BLOCK = {};
  private static final int LONGEST_SHORT_ENTRY = 0x7F;

  private record Extent(long start, long length) {}

  private final Spool spool;
  private final List<Extent> extents = new ArrayList<>();
  private final List<Block> blocks = new ArrayList<>();
  private long spilled;

  // The last block, and the room left in it.
  private byte[] array = NO_BLOCK;
  private int at;
  private int limit;

  // How far it has been read.
  private long consumed;
  private int extent;
  private long beforeExtent;

  Chain(Spool spool) {
    this.spool = spool;
  }

  public void add(byte[] source, int start, int end) {
    int length = end - start;
    int to = at;
    if (length <= LONGEST_SHORT_ENTRY && limit - to > length + Words.COPY_SLACK) {
      byte[] block = array;
      at = to + 1 + length;
      block[to] = (byte) length;
      Words.copyWithSlack(source, start, block, to + 1, length);
    } else {
      addAcrossBlocks(source, start, length);
    }
  }

  private void addAcrossBlocks(byte[] source, int start, int length) {
    int rest = length;
    for (; rest > LONGEST_SHORT_ENTRY; rest >>>= 7) {
      makeRoom();
      array[at++] = (byte) (rest | 0x80);
    }
    makeRoom();
    array[at++] = (byte) rest;
    for (int done = 0; done < length; ) {
      makeRoom();
      int step = Math.min(length - done, limit - at);
      System.arraycopy(source, start + done, array, at, step);
      at += step;
      done += step;
    }
  }

  private void makeRoom() {
    if (at == limit) {
      Block block = spool.take();
      blocks.add(block);
      array = block.array();
      at = block.start();
      limit = at + Spool.BLOCK_BYTES;
    }
  }

  /** Moves the blocks' bytes to the file, and gives the blocks back. */
  void spill() {
    long length = inMemory();
    if (length > 0) {
      extents.add(new Extent(spool.file().size(), length));
      long left = length;
      for (Block block : blocks) {
        spool.file().append(block.array(), block.start(), (int) Math.min(left, Spool.BLOCK_BYTES));
        left -= Spool.BLOCK_BYTES;
      }
      spilled += length;
    }
    releaseBlocks();
  }

  private void releaseBlocks() {
    spool.giveBack(blocks);
    blocks.clear();
    array = NO_BLOCK;
    at = 0;
    limit = 0;
  }

  private long inMemory() {
    return (long) blocks.size() * Spool.BLOCK_BYTES - (limit - at);
  }

  /** The bytes that have not been read yet. */
  public long remaining() {
    return spilled + inMemory() - consumed;
  }

  /** Appends the next bytes, of which there must be that many, wherever entries end. */
  void read(Bytes out, int count) {
    byte[] target = out.reserve(count);
    int end = out.size() + count;
    for (int to = out.size(); to < end; ) {
      int step =
          consumed < spilled ? readFile(target, to, end - to) : readBlock(target, to, end - to);
      to += step;
      consumed += step;
    }
    out.setSize(end);
    if (remaining() == 0) {
      releaseBlocks();
      consumed = spilled;
    }
  }

  private int readFile(byte[] target, int to, int most) {
    // Measured from the first byte, since the chain may have spilled again while it was read.
    while (consumed - beforeExtent >= extents.get(extent).length()) {
      beforeExtent += extents.get(extent++).length();
    }
    Extent current = extents.get(extent);
    long offset = consumed - beforeExtent;
    int step = (int) Math.min(most, current.length() - offset);
    spool.file().read(current.start() + offset, target, to, step);
    return step;
  }

  private int readBlock(byte[] target, int to, int most) {
    long offset = consumed - spilled;
    Block block = blocks.get((int) (offset / Spool.BLOCK_BYTES));
    int skip = (int) (offset % Spool.BLOCK_BYTES);
    int step = Math.min(most, Spool.BLOCK_BYTES - skip);
    System.arraycopy(block.array(), block.start() + skip, target, to, step);
    return step;
  }
}
