package dev.graft.store;

import dev.graft.graph.Bytes;
import dev.graft.graph.Slice;
import java.util.ArrayList;
import java.util.List;

/**
 * One file of a layer, as the manifest describes it.
 *
 * @param checksum of the whole file, for verify; reads check only what they use
 * @param ranges in the order of the pages
 */
record Segment(Blob index, long size, int checksum, List<Range> ranges) {
  /** The pages of one kind, which may be one that a later release added. */
  record Range(int kind, long firstHash, long lastHash, int pages) {}

  String file() {
    return index.file();
  }

  static List<Segment> readAll(Slice in) {
    List<Segment> segments = new ArrayList<>();
    for (int left = in.readCount(); left > 0; left--) {
      Blob index = Blob.read(in);
      long size = in.readVarint();
      int checksum = in.readInt();
      List<Range> ranges = new ArrayList<>();
      for (int kinds = in.readCount(); kinds > 0; kinds--) {
        ranges.add(new Range(in.readByte(), in.readLong(), in.readLong(), in.readCount()));
      }
      segments.add(new Segment(index, size, checksum, ranges));
    }
    return segments;
  }

  static void writeAll(List<Segment> segments, Bytes out) {
    out.putVarint(segments.size());
    for (Segment segment : segments) {
      segment.index.write(out);
      out.putVarint(segment.size).putInt(segment.checksum).putVarint(segment.ranges.size());
      for (Range range : segment.ranges) {
        out.putByte(range.kind).putLong(range.firstHash).putLong(range.lastHash);
        out.putVarint(range.pages);
      }
    }
  }
}
