package dev.graft.store.edits;

import dev.graft.graph.Words;
import java.util.Arrays;

/**
 * A growing, ordered set of pairs of an unsigned hash and a value that is not negative: a B+ tree
 * on scratch pages. A page starts with its count and a link, which in a leaf is the next leaf and
 * elsewhere the child before the first entry. An inner entry is a pair and the child from there on.
 */
final class PairTree {
  /** Takes the pairs of a walk. */
  interface Visitor {
    void visit(long hash, long value);
  }

  static final long NONE = -1;

  private static final int LINK = Integer.BYTES;
  private static final int HEAD = 2 * Integer.BYTES;
  private static final int PAIR = 2 * Long.BYTES;
  private static final int INNER = PAIR + Integer.BYTES;
  private static final int NO_PAGE = -1;

  private final ScratchPages pages;
  private final int firstLeaf;
  private final byte[] entry = new byte[INNER];
  private int root;
  private int height;

  PairTree(ScratchPages pages) {
    this.pages = pages;
    firstLeaf = pages.add();
    Words.setInt(pages.toWrite(firstLeaf), LINK, NO_PAGE);
    root = firstLeaf;
  }

  /** The smallest value of that hash that is at least {@code from}, or {@link #NONE}. */
  long ceiling(long hash, long from) {
    byte[] page = pages.toRead(root);
    for (int level = height; level > 0; level--) {
      page = pages.toRead(child(page, entriesUpTo(page, INNER, hash, from)));
    }
    int index = entriesUpTo(page, PAIR, hash, from - 1);
    if (index == count(page)) {
      if (link(page) == NO_PAGE) {
        return NONE;
      }
      page = pages.toRead(link(page));
      index = 0;
    }
    int at = HEAD + index * PAIR;
    return Words.getLong(page, at) == hash ? Words.getLong(page, at + Long.BYTES) : NONE;
  }

  /** Walks the pairs in order. Those added meanwhile may or may not be among them. */
  void forEach(Visitor visitor) {
    for (int leaf = firstLeaf; leaf != NO_PAGE; ) {
      byte[] page = pages.toRead(leaf).clone();
      for (int at = HEAD; at < HEAD + count(page) * PAIR; at += PAIR) {
        visitor.visit(Words.getLong(page, at), Words.getLong(page, at + Long.BYTES));
      }
      leaf = link(page);
    }
  }

  void add(long hash, long value) {
    Words.setLong(entry, 0, hash);
    Words.setLong(entry, Long.BYTES, value);
    if (addBelow(root, height, hash, value)) {
      int top = pages.add();
      Words.setInt(pages.toWrite(top), LINK, root);
      insert(top, 0, INNER);
      root = top;
      height++;
    }
  }

  /** Returns whether the page split; {@link #entry} then holds what its parent must take. */
  private boolean addBelow(int number, int level, long hash, long value) {
    byte[] page = pages.toRead(number);
    if (level > 0) {
      int index = entriesUpTo(page, INNER, hash, value);
      return addBelow(child(page, index), level - 1, hash, value) && insert(number, index, INNER);
    }
    int index = entriesUpTo(page, PAIR, hash, value);
    int at = HEAD + index * PAIR;
    boolean there = index > 0 && Arrays.equals(page, at - PAIR, at, entry, 0, PAIR);
    return !there && insert(number, index, PAIR);
  }

  private boolean insert(int number, int index, int width) {
    byte[] page = pages.toWrite(number);
    int count = count(page);
    int at = HEAD + index * width;
    System.arraycopy(page, at, page, at + width, (count - index) * width);
    System.arraycopy(entry, 0, page, at, width);
    Words.setInt(page, 0, count + 1);
    if (HEAD + (count + 2) * width <= ScratchPages.SIZE) {
      return false;
    }
    split(number, page, width);
    return true;
  }

  private void split(int number, byte[] full, int width) {
    int kept = count(full) / 2;
    int middle = HEAD + kept * width;
    // A leaf's middle entry is copied up; an inner page's moves up.
    int firstMoved = width == PAIR ? kept : kept + 1;
    int moved = count(full) - firstMoved;
    int sibling = pages.add();
    byte[] right = pages.toWrite(sibling);
    Words.setInt(right, 0, moved);
    Words.setInt(right, LINK, width == PAIR ? link(full) : Words.getInt(full, middle + PAIR));
    System.arraycopy(full, HEAD + firstMoved * width, right, HEAD, moved * width);
    System.arraycopy(full, middle, entry, 0, PAIR);
    Words.setInt(entry, PAIR, sibling);
    byte[] left = pages.toWrite(number);
    Words.setInt(left, 0, kept);
    if (width == PAIR) {
      Words.setInt(left, LINK, sibling);
    }
  }

  /** How many of the page's entries are at most that pair. */
  private static int entriesUpTo(byte[] page, int width, long hash, long value) {
    int low = 0;
    int high = count(page);
    while (low < high) {
      int middle = (low + high) >>> 1;
      int at = HEAD + middle * width;
      int order = Long.compareUnsigned(Words.getLong(page, at), hash);
      if (order < 0 || (order == 0 && Words.getLong(page, at + Long.BYTES) <= value)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static int child(byte[] page, int index) {
    return index == 0 ? link(page) : Words.getInt(page, HEAD + (index - 1) * INNER + PAIR);
  }

  private static int count(byte[] page) {
    return Words.getInt(page, 0);
  }

  private static int link(byte[] page) {
    return Words.getInt(page, LINK);
  }
}
