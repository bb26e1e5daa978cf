package dev.graft.store;

import dev.graft.graph.Kind;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The pages of one kind in one layer, numbered in key order across its segments. A segment's index
 * is read when it is first needed. Safe for many threads.
 */
final class LayerPages {
  /** The pages of the kind in one segment. */
  private static final class Stretch implements Comparable<Stretch> {
    private final Segment.Range range;
    private final Blob place;
    private final DataFile file;
    private final int firstEntry;
    private int firstPage;
    private @Nullable PageIndex index;

    Stretch(Segment.Range range, Blob place, DataFile file, int firstEntry) {
      this.range = range;
      this.place = place;
      this.file = file;
      this.firstEntry = firstEntry;
    }

    synchronized PageIndex index() {
      if (index == null) {
        PageIndex read = new PageIndex();
        file.read(place.offset(), place.length(), place.checksum(), read.bytes());
        index = read;
      }
      return index;
    }

    int entryOf(int page) {
      return firstEntry + page - firstPage;
    }

    @Override
    public int compareTo(Stretch other) {
      return Long.compareUnsigned(range.firstHash(), other.range.firstHash());
    }
  }

  private final Layer layer;
  private final List<Stretch> stretches = new ArrayList<>();
  private final int[] firstPages;
  private final int count;

  LayerPages(Layer layer, Kind kind, OpenFiles files) {
    this.layer = layer;
    for (Segment segment : layer.segments()) {
      int entry = 0;
      for (Segment.Range range : segment.ranges()) {
        if (range.kind() == kind.code()) {
          stretches.add(new Stretch(range, segment.index(), files.get(segment.file()), entry));
        }
        entry += range.pages();
      }
    }
    // Stable, so segments that start with one hash stay in the order in which they were written.
    Collections.sort(stretches);
    firstPages = new int[stretches.size()];
    int pages = 0;
    for (int i = 0; i < firstPages.length; i++) {
      firstPages[i] = pages;
      stretches.get(i).firstPage = pages;
      pages += stretches.get(i).range.pages();
    }
    count = pages;
  }

  /** Those of the layers that have records of the kind, newest first. */
  static List<LayerPages> of(List<Layer> layers, Kind kind, OpenFiles files) {
    List<LayerPages> all = new ArrayList<>();
    for (int i = layers.size() - 1; i >= 0; i--) {
      LayerPages pages = new LayerPages(layers.get(i), kind, files);
      if (pages.count > 0) {
        all.add(pages);
      }
    }
    return all;
  }

  Layer layer() {
    return layer;
  }

  int count() {
    return count;
  }

  long firstOrder(int page) {
    Stretch stretch = stretchOf(page);
    return Page.order(
        page == stretch.firstPage
            ? stretch.range.firstHash()
            : stretch.index().firstHash(stretch.entryOf(page)));
  }

  long lastOrder(int page) {
    Stretch stretch = stretchOf(page);
    return Page.order(
        page == stretch.firstPage + stretch.range.pages() - 1
            ? stretch.range.lastHash()
            : stretch.index().lastHash(stretch.entryOf(page)));
  }

  /** The first page whose last record has at least that order, or {@link #count}. */
  int firstReaching(long order) {
    int low = 0;
    int high = stretches.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (Page.order(stretches.get(middle).range.lastHash()) < order) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low == stretches.size() ? count : firstReaching(order, stretches.get(low));
  }

  private int firstReaching(long order, Stretch stretch) {
    int low = stretch.firstPage;
    int high = order <= firstOrder(low) ? low : low + stretch.range.pages() - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (lastOrder(middle) < order) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  void load(int page, Page target) {
    Stretch stretch = stretchOf(page);
    PageIndex index = stretch.index();
    int entry = stretch.entryOf(page);
    target.load(stretch.file, index.offset(entry), index.length(entry), index.checksum(entry));
  }

  Path fileOf(int page) {
    return stretchOf(page).file.path();
  }

  private Stretch stretchOf(int page) {
    int found = Arrays.binarySearch(firstPages, page);
    return stretches.get(found >= 0 ? found : -found - 2);
  }
}
