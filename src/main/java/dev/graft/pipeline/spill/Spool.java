package dev.graft.pipeline.spill;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/**
 * The memory, and past it the file, behind one thread's {@link Chain}s. When the memory is used up,
 * every chain moves what it holds to the file.
 */
public final class Spool implements AutoCloseable {
  public static final int BLOCK_BYTES = 16 << 10;

  /** Blocks are cut from large arrays, which a garbage collector does not copy about. */
  private static final int LARGEST_SLAB = (8 << 20) - BLOCK_BYTES;

  /** A stretch of a slab. */
  @SuppressWarnings("ArrayRecordComponent") // a view of shared memory, never compared
  record Block(byte[] array, int start) {}

  private final long budget;
  private final SpillFile file;
  private final List<Chain> chains = new ArrayList<>();
  private final ArrayDeque<Block> free = new ArrayDeque<>();
  private long allocated;

  /** Closing the spool closes the file. */
  public Spool(long budget, SpillFile file) {
    this.budget = Math.max(budget, BLOCK_BYTES);
    this.file = file;
  }

  public Chain newChain() {
    Chain chain = new Chain(this);
    chains.add(chain);
    return chain;
  }

  SpillFile file() {
    return file;
  }

  Block take() {
    if (free.isEmpty() && budget - allocated >= BLOCK_BYTES) {
      addSlab();
    } else if (free.isEmpty()) {
      for (Chain chain : chains) {
        chain.spill();
      }
    }
    return free.pop();
  }

  private void addSlab() {
    long wanted = Math.min(Math.max(4 * allocated, 4 * BLOCK_BYTES), LARGEST_SLAB);
    int blocks = (int) (Math.min(wanted, budget - allocated) / BLOCK_BYTES);
    byte[] slab = new byte[blocks * BLOCK_BYTES];
    for (int i = 0; i < blocks; i++) {
      free.add(new Block(slab, i * BLOCK_BYTES));
    }
    allocated += slab.length;
  }

  void giveBack(List<Block> blocks) {
    free.addAll(blocks);
  }

  @Override
  public void close() {
    chains.clear();
    free.clear();
    file.close();
  }
}
