package dev.graft.store;

import dev.graft.graph.Bytes;
import dev.graft.graph.Hash128;
import dev.graft.graph.Slice;
import java.util.ArrayList;
import java.util.List;

/** The files that were applied under each {@code once} name. Immutable; it only ever grows. */
public final class Ledger {
  public static final Ledger EMPTY = new Ledger(new Bytes(0));

  private final Bytes content;

  /**
   * A file as it was when it was applied.
   *
   * @param content the hash of its {@code length} bytes, after decompression
   * @param firstRow the hash of its first row
   */
  public record Entry(String path, Hash128 content, long length, Hash128 firstRow) {}

  Ledger(Bytes content) {
    this.content = content;
  }

  /** Oldest first. */
  public List<Entry> entries(String name) {
    List<Entry> entries = new ArrayList<>();
    for (Slice in = bytes(); !in.isEmpty(); ) {
      String owner = in.readText();
      Entry entry = new Entry(in.readText(), Hash128.read(in), in.readVarint(), Hash128.read(in));
      if (owner.equals(name)) {
        entries.add(entry);
      }
    }
    return entries;
  }

  /** This ledger, and then those entries. */
  public Ledger with(String name, List<Entry> added) {
    Bytes out = new Bytes(content.size()).put(content);
    for (Entry entry : added) {
      entry.content.write(out.putText(name).putText(entry.path));
      entry.firstRow.write(out.putVarint(entry.length));
    }
    return new Ledger(out);
  }

  Slice bytes() {
    return new Slice().set(content);
  }
}
