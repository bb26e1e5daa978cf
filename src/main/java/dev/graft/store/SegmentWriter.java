package dev.graft.store;

import dev.graft.graph.Bytes;
import dev.graft.graph.GraftException;
import dev.graft.graph.Slice;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** Gathers pages, and writes a segment file each time it has enough. For one thread. */
final class SegmentWriter {
  private static final int LARGEST_SEGMENT = 256 << 20;

  /** Enough to take the page that goes past the limit without growing once more. */
  private static final int HEADROOM = 64 << 10;

  private final Folder folder;
  private final int limit;
  private final PageIndex index = new PageIndex();
  private final List<Segment> segments = new ArrayList<>();
  private byte[] pages = {};
  private int size;
  private @Nullable ChronicleImage image;
  private @Nullable Forcing forcing;

  /** Forces a full segment while its writer goes on to the next. */
  private static final class Forcing extends Thread {
    private final Folder.Written file;
    private @Nullable RuntimeException failure;

    Forcing(Folder.Written file) {
      super("graft-force");
      this.file = file;
      setDaemon(true);
    }

    @Override
    public void run() {
      try {
        file.forceAndClose();
      } catch (RuntimeException e) {
        failure = e;
      }
    }
  }

  SegmentWriter(Folder folder, long segmentBytes) {
    this.folder = folder;
    this.limit = (int) Math.min(segmentBytes, LARGEST_SEGMENT);
  }

  void add(int kind, long firstHash, long lastHash, Slice page) {
    int needed = size + page.length();
    if (needed > pages.length) {
      ChronicleSetup.warmUp();
      long roomy = Math.min(8L * pages.length, limit + HEADROOM);
      pages = Arrays.copyOf(pages, (int) Math.max(needed, roomy));
    }
    System.arraycopy(page.array(), page.start(), pages, size, page.length());
    index.add(kind, firstHash, lastHash, size, page);
    size = needed;
    if (size >= limit) {
      awaitForce();
      forcing = new Forcing(cut());
      forcing.start();
    }
  }

  /** Gives up the pages if they are all that there is and take at most that many bytes. */
  List<LoosePage> takeIfAtMost(int bytes) {
    List<LoosePage> loose = new ArrayList<>();
    if (segments.isEmpty() && size <= bytes) {
      for (int page = 0; page < index.size(); page++) {
        int start = index.offset(page);
        Slice content = new Slice().set(pages, start, start + index.length(page));
        loose.add(
            new LoosePage(index.kind(page), index.firstHash(page), index.lastHash(page), content));
      }
      size = 0;
    }
    return loose;
  }

  /** Writes what is left, and returns all the segments once they are forced. */
  List<Segment> finish() {
    if (size > 0) {
      cut().forceAndClose();
    }
    awaitForce();
    if (image != null) {
      image.free();
      image = null;
    }
    pages = new byte[0];
    return segments;
  }

  private Folder.Written cut() {
    if (image == null) {
      image = ChronicleSetup.newImage();
    }
    int indexOffset = image.layOut(pages, index);
    ByteBuffer bytes = image.bytes();
    CRC32C whole = new CRC32C();
    whole.update(bytes.duplicate());
    String name = folder.newName(FileNames.PAGES);
    Bytes entries = index.bytes();
    Blob place =
        new Blob(
            name, indexOffset, entries.size(), Blob.checksum(entries.array(), 0, entries.size()));
    segments.add(new Segment(place, bytes.remaining(), (int) whole.getValue(), index.ranges()));
    entries.clear();
    size = 0;
    return folder.write(name, bytes);
  }

  private void awaitForce() {
    if (forcing == null) {
      return;
    }
    try {
      forcing.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw GraftException.io("write", folder.path(), new IOException("interrupted", e));
    }
    if (forcing.failure != null) {
      throw forcing.failure;
    }
  }
}
