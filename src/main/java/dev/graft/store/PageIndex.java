package dev.graft.store;

import dev.graft.graph.Bytes;
import dev.graft.graph.Slice;
import dev.graft.graph.Words;
import java.util.ArrayList;
import java.util.List;

/** A segment's pages in their order: entries of one size, which are read where they lie. */
final class PageIndex {
  private static final int FIRST_HASH = 1;
  private static final int LAST_HASH = 9;
  private static final int OFFSET = 17;
  private static final int LENGTH = 21;
  private static final int CHECKSUM = 25;
  private static final int ENTRY_BYTES = 29;

  private final Bytes entries = new Bytes();

  Bytes bytes() {
    return entries;
  }

  void add(int kind, long firstHash, long lastHash, int offset, Slice page) {
    entries.putByte(kind).putLong(firstHash).putLong(lastHash).putInt(offset).putInt(page.length());
    entries.putInt(Blob.checksum(page.array(), page.start(), page.length()));
  }

  int size() {
    return entries.size() / ENTRY_BYTES;
  }

  int kind(int page) {
    return entries.array()[page * ENTRY_BYTES] & 0xFF;
  }

  long firstHash(int page) {
    return Words.getLong(entries.array(), page * ENTRY_BYTES + FIRST_HASH);
  }

  long lastHash(int page) {
    return Words.getLong(entries.array(), page * ENTRY_BYTES + LAST_HASH);
  }

  int offset(int page) {
    return Words.getInt(entries.array(), page * ENTRY_BYTES + OFFSET);
  }

  void setOffset(int page, int offset) {
    Words.setInt(entries.array(), page * ENTRY_BYTES + OFFSET, offset);
  }

  int length(int page) {
    return Words.getInt(entries.array(), page * ENTRY_BYTES + LENGTH);
  }

  int checksum(int page) {
    return Words.getInt(entries.array(), page * ENTRY_BYTES + CHECKSUM);
  }

  /** One range for each kind that has a page. */
  List<Segment.Range> ranges() {
    List<Segment.Range> ranges = new ArrayList<>();
    for (int first = 0, end = 1; end <= size(); end++) {
      if (end == size() || kind(end) != kind(first)) {
        ranges.add(
            new Segment.Range(kind(first), firstHash(first), lastHash(end - 1), end - first));
        first = end;
      }
    }
    return ranges;
  }
}
