package dev.graft.store;

import dev.graft.graph.Names;
import dev.graft.graph.Packed;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes one partition's share of a new layer. Changes come kind by kind, in key order, and the
 * hash ranges of a layer's writers must not overlap within a kind. For one thread.
 */
public final class LayerWriter {
  /** The file number of a record that no input file is behind. */
  public static final int NO_FILE = -1;

  /** Up to this size, a writer leaves its pages to the commit, to share a file with others'. */
  private static final int MOST_LOOSE_BYTES = 256 << 10;

  private final int looseBytes;
  private final SegmentWriter segments;
  private final PageWriter pages;
  private final Tally tally;
  private final BitSet files = new BitSet();
  private int lastFile = Integer.MIN_VALUE;
  private volatile @Nullable LayerPart part;

  LayerWriter(Folder folder, Names names, long bufferBytes) {
    this(folder, names, bufferBytes, MOST_LOOSE_BYTES);
  }

  LayerWriter(Folder folder, Names names, long bufferBytes, int looseBytes) {
    this.looseBytes = Math.min(looseBytes, MOST_LOOSE_BYTES);
    segments = new SegmentWriter(folder, bufferBytes);
    pages = new PageWriter(names, segments);
    tally = new Tally(names);
  }

  /**
   * Records what became of one entity; null is absent. Two equal states count as unchanged.
   *
   * @param before exactly as the transaction's base has it
   * @param after with a file number that indexes {@link CommitInfo#inputs}, or {@link #NO_FILE}
   */
  public void change(@Nullable Packed before, @Nullable Packed after) {
    if (after == null) {
      if (before != null) {
        pages.addTombstone(before);
        tally.change(before, null);
      }
    } else if (before != null && before.sameContent(after)) {
      tally.unchanged(before);
    } else {
      if (after.file != lastFile) {
        lastFile = after.file;
        files.set(lastFile - NO_FILE);
      }
      pages.add(after);
      tally.change(before, after);
    }
  }

  /** Counts an entity that a write addressed and left as it was. These may come in any order. */
  public void unchanged(Packed record) {
    tally.unchanged(record);
  }

  /** Writes what is left, and waits until its files are on the disk. */
  public LayerPart finish() {
    LayerPart finished = part;
    if (finished == null) {
      pages.flush();
      List<LoosePage> loose = segments.takeIfAtMost(looseBytes);
      finished =
          new LayerPart(segments.finish(), loose, files, tally.fingerprint(), tally.counters());
      part = finished;
    }
    return finished;
  }

  LayerPart finished() {
    return Objects.requireNonNull(part, "a writer is not finished");
  }
}
