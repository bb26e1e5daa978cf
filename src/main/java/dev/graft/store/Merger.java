package dev.graft.store;

import dev.graft.graph.KeyHasher;
import dev.graft.graph.Kind;
import dev.graft.graph.Names;
import dev.graft.graph.Packed;
import dev.graft.graph.Packer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Streams neighbouring layers into one, in which each key has its newest record. */
final class Merger {
  private static final int SMALLEST_SEGMENT = 8 << 20;
  private static final int LARGEST_SEGMENT = 32 << 20;
  private static final int SEGMENTS_AIMED_AT = 256;

  /** Gives the file numbers of one old layer their numbers in the new one. */
  private final class Renumbering {
    private final Origins old;

    /** By old number less {@link LayerWriter#NO_FILE}: the new number plus one, or 0. */
    private int[] numbers = {};

    Renumbering(Layer layer) {
      old = Origins.read(files.read(layer.origins()));
    }

    int of(Packed record) {
      int slot = record.file - LayerWriter.NO_FILE;
      if (slot >= numbers.length) {
        numbers = Arrays.copyOf(numbers, 2 * slot + 1);
      }
      if (numbers[slot] == 0) {
        numbers[slot] = origins.add(old.of(record)) + 1;
      }
      return numbers[slot] - 1;
    }
  }

  private final OpenFiles files;
  private final Origins origins = new Origins();
  private final Map<String, Renumbering> renumberings = new HashMap<>();

  private Merger(OpenFiles files, List<Layer> run) {
    this.files = files;
    for (Layer layer : run) {
      renumberings.put(layer.id(), new Renumbering(layer));
    }
  }

  /** Writes the merged layer, and returns a manifest that has it in the place of the run. */
  static Manifest merge(Folder folder, Names names, Manifest manifest, List<Layer> run) {
    List<String> needed = new ArrayList<>();
    long bytes = 0;
    for (Layer layer : run) {
      layer.addFilesTo(needed);
      bytes += layer.bytes();
    }
    long segmentBytes =
        Math.max(SMALLEST_SEGMENT, Math.min(LARGEST_SEGMENT, bytes / SEGMENTS_AIMED_AT));
    SegmentWriter writer = new SegmentWriter(folder, segmentBytes);
    PageWriter pages = new PageWriter(names, writer);
    Packer packer = new Packer(names, new KeyHasher(manifest.seed()));
    // Beneath the oldest layer there is nothing for a tombstone to hide.
    boolean keepTombstones = Layer.sharedStart(run, manifest.newest().layers()) == 0;
    try (OpenFiles files = OpenFiles.open(folder, needed, null)) {
      Merger merger = new Merger(files, run);
      for (Kind kind : Kind.values()) {
        Scan scan = new Scan(LayerPages.of(run, kind, files), kind, packer, 0, -1);
        merger.copy(scan, pages, keepTombstones);
      }
      pages.flush();
      List<Segment> segments = writer.finish();
      if (segments.isEmpty()) {
        return manifest.replacing(run, List.of());
      }
      NotesFile notes = new NotesFile(folder);
      Layer merged = new Layer(segments, notes.add(merger.origins.toBytes()));
      notes.write();
      return manifest.replacing(run, List.of(merged));
    }
  }

  private void copy(Scan scan, PageWriter pages, boolean keepTombstones) {
    while (scan.nextKey()) {
      LayerCursor cursor = scan.cursor();
      Packed record = cursor.record();
      if (!cursor.isTombstone()) {
        record.file = Objects.requireNonNull(renumberings.get(cursor.layer().id())).of(record);
        pages.add(record);
      } else if (keepTombstones) {
        pages.addTombstone(record);
      }
    }
  }
}
