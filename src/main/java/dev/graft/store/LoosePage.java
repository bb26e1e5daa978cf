package dev.graft.store;

import dev.graft.graph.Bytes;
import dev.graft.graph.Slice;

/** A page that is in no file yet. */
record LoosePage(int kind, long firstHash, long lastHash, Slice content)
    implements Comparable<LoosePage> {
  static LoosePage read(Slice in) {
    return new LoosePage(in.readByte(), in.readLong(), in.readLong(), in.readSized(new Slice()));
  }

  void write(Bytes out) {
    out.putByte(kind).putLong(firstHash).putLong(lastHash).putSized(content);
  }

  @Override
  public int compareTo(LoosePage other) {
    return kind != other.kind
        ? Integer.compare(kind, other.kind)
        : Long.compareUnsigned(firstHash, other.firstHash);
  }
}
