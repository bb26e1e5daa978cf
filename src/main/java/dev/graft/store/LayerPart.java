package dev.graft.store;

import dev.graft.graph.Bytes;
import dev.graft.graph.Hash128;
import dev.graft.graph.Slice;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/** What a finished writer hands to the commit. It is small, and can travel between machines. */
public final class LayerPart {
  private static final int SEGMENT_BYTES = 16 << 20;

  private final List<Segment> segments;
  private final List<LoosePage> loose;

  /** The file numbers that its records use, less {@link LayerWriter#NO_FILE}. */
  final BitSet files;

  final Hash128 fingerprint;
  final Counters counters;

  LayerPart(
      List<Segment> segments,
      List<LoosePage> loose,
      BitSet files,
      Hash128 fingerprint,
      Counters counters) {
    this.segments = segments;
    this.loose = loose;
    this.files = files;
    this.fingerprint = fingerprint;
    this.counters = counters;
  }

  public static LayerPart fromBytes(byte[] bytes) {
    Slice in = Slice.of(bytes);
    List<Segment> segments = Segment.readAll(in);
    List<LoosePage> loose = new ArrayList<>();
    for (int left = in.readCount(); left > 0; left--) {
      loose.add(LoosePage.read(in));
    }
    BitSet files = BitSet.valueOf(in.readSized(new Slice()).toArray());
    return new LayerPart(segments, loose, files, Hash128.read(in), Counters.read(in));
  }

  /** For the same release to read; no store holds this form. */
  public byte[] toBytes() {
    Bytes out = new Bytes();
    Segment.writeAll(segments, out);
    out.putVarint(loose.size());
    for (LoosePage page : loose) {
      page.write(out);
    }
    fingerprint.write(out.putSized(Slice.of(files.toByteArray())));
    return out.put(counters.toBytes()).toArray();
  }

  /** Writes the parts' loose pages, and returns all the segments of their layer. */
  static List<Segment> assemble(List<LayerPart> parts, Folder folder) {
    List<Segment> all = new ArrayList<>();
    for (LayerPart part : parts) {
      all.addAll(part.segments);
    }
    // A shared file could span the hashes of a part that has files of its own.
    boolean share = all.isEmpty();
    List<LoosePage> shared = new ArrayList<>();
    for (LayerPart part : parts) {
      if (share) {
        shared.addAll(part.loose);
      } else {
        all.addAll(write(part.loose, folder));
      }
    }
    Collections.sort(shared);
    checkApart(shared);
    all.addAll(write(shared, folder));
    checkApart(rangesOf(all));
    return all;
  }

  private static List<Segment> write(List<LoosePage> pages, Folder folder) {
    SegmentWriter writer = new SegmentWriter(folder, SEGMENT_BYTES);
    for (LoosePage page : pages) {
      writer.add(page.kind(), page.firstHash(), page.lastHash(), page.content());
    }
    return writer.finish();
  }

  private static List<LoosePage> rangesOf(List<Segment> segments) {
    List<LoosePage> ranges = new ArrayList<>();
    for (Segment segment : segments) {
      for (Segment.Range range : segment.ranges()) {
        ranges.add(new LoosePage(range.kind(), range.firstHash(), range.lastHash(), new Slice()));
      }
    }
    Collections.sort(ranges);
    return ranges;
  }

  /** Overlapping writers would make a store in which records cannot be found. */
  private static void checkApart(List<LoosePage> sorted) {
    for (int i = 1; i < sorted.size(); i++) {
      LoosePage before = sorted.get(i - 1);
      LoosePage after = sorted.get(i);
      if (before.kind() == after.kind()
          && Long.compareUnsigned(before.lastHash(), after.firstHash()) > 0) {
        throw new IllegalStateException("two writers of one layer have overlapping hash ranges");
      }
    }
  }
}
