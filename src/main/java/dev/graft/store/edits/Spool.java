package dev.graft.store.edits;

import dev.graft.graph.Bytes;
import dev.graft.graph.Slice;
import dev.graft.graph.Words;
import java.util.function.Consumer;

/** Runs of bytes in the order in which they were added, in bounded memory. */
public final class Spool {
  /** The first address, so that 0 can stand for none. */
  private static final long START = 1;

  private final ScratchPages pages;
  private final byte[] word = new byte[Long.BYTES];
  private long end = START;

  Spool(ScratchPages pages) {
    this.pages = pages;
  }

  /** Appends an entry and returns its address. */
  public long add(Bytes entry) {
    long address = end;
    end += Integer.BYTES + entry.size();
    while ((long) pages.count() * ScratchPages.SIZE < end) {
      pages.add();
    }
    Words.setInt(word, 0, entry.size());
    copy(address, word, Integer.BYTES, true);
    copy(address + Integer.BYTES, entry.array(), entry.size(), true);
    return address;
  }

  /** Hands over each entry, in bytes that the receiver may keep. */
  public void forEach(Consumer<Slice> receiver) {
    for (long address = START; address < end; ) {
      Slice entry = read(address);
      address += Integer.BYTES + entry.length();
      receiver.accept(entry);
    }
  }

  public void clear() {
    end = START;
  }

  Slice read(long address) {
    copy(address, word, Integer.BYTES, false);
    byte[] entry = new byte[Words.getInt(word, 0)];
    copy(address + Integer.BYTES, entry, entry.length, false);
    return Slice.of(entry);
  }

  /** Replaces the first eight bytes of an entry. */
  void setFirstLong(long address, long value) {
    Words.setLong(word, 0, value);
    copy(address + Integer.BYTES, word, Long.BYTES, true);
  }

  private void copy(long address, byte[] bytes, int length, boolean inward) {
    for (int done = 0; done < length; ) {
      int page = (int) ((address + done) / ScratchPages.SIZE);
      int offset = (int) ((address + done) % ScratchPages.SIZE);
      int part = Math.min(length - done, ScratchPages.SIZE - offset);
      if (inward) {
        System.arraycopy(bytes, done, pages.toWrite(page), offset, part);
      } else {
        System.arraycopy(pages.toRead(page), offset, bytes, done, part);
      }
      done += part;
    }
  }
}
