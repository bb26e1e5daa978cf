package dev.graft.store;

import dev.graft.graph.Kind;
import dev.graft.graph.Names;
import dev.graft.graph.Packed;
import dev.graft.graph.Packer;
import org.jspecify.annotations.Nullable;

/** Finds keys of one kind in one layer, and keeps the last page that it read. */
final class LayerFinder {
  private final LayerPages pages;
  private final Names names;
  private final Page page;
  private final Packed record = new Packed();

  private int loaded = -1;
  private int position;
  private boolean tombstone;

  /** Strictly between these orders a key is on the loaded page or nowhere; in a gap, nowhere. */
  private long above = Long.MAX_VALUE;

  private long below = Long.MIN_VALUE;
  private boolean gap;

  /** The last key of a page that was left behind among pages that share a hash. */
  private @Nullable Packed passedKey;

  private int passedPage;

  LayerFinder(LayerPages pages, Kind kind, Packer packer) {
    this.pages = pages;
    this.names = packer.names();
    this.page = new Page(kind, packer);
  }

  /** Whether the layer has a record or a tombstone for the key. */
  boolean find(Packed key) {
    long order = Page.order(key.hash);
    if (order <= above || order >= below) {
      locate(key, order);
    }
    if (gap) {
      return false;
    }
    int index = page.firstFrom(order, position);
    position = index;
    if (page.orderAt(index) != order || index == page.count()) {
      return false;
    }
    tombstone = page.isTombstone(index);
    return hasKey(page.get(index, record), key) || findAmongTies(key, index + 1);
  }

  private static boolean hasKey(Packed record, Packed key) {
    return record.key.sameBytes(key.key)
        && (key.kind != Kind.RANKED_EDGE
            || record.shape.sameBytes(key.shape)
            || record.firstLabel() == key.firstLabel());
  }

  /** What was found, or null for a tombstone. */
  @Nullable Packed found() {
    return tombstone ? null : record;
  }

  Layer layer() {
    return pages.layer();
  }

  private boolean findAmongTies(Packed key, int from) {
    long order = Page.order(key.hash);
    int low = from;
    int high = (order == Long.MAX_VALUE ? page.count() : page.firstFrom(order + 1, from)) - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      int comparison = page.get(middle, record).compareKey(key, names);
      if (comparison == 0) {
        tombstone = page.isTombstone(middle);
        return true;
      } else if (comparison < 0) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return false;
  }

  private void locate(Packed key, long order) {
    above = Long.MAX_VALUE; // holds no key, should a read fail
    int first = pages.firstReaching(order);
    gap = first == pages.count() || pages.firstOrder(first) > order;
    if (gap) {
      below = first == pages.count() ? Long.MAX_VALUE : pages.firstOrder(first);
      above = first == 0 ? Long.MIN_VALUE : pages.lastOrder(first - 1);
      return;
    }
    int last = order == Long.MAX_VALUE ? pages.count() : pages.firstReaching(order + 1);
    if (last == pages.count() || pages.firstOrder(last) > order) {
      last--;
    }
    loadAmong(first, last, key);
    below = page.orderAt(page.count() - 1);
    above = page.orderAt(0);
  }

  /** Loads the one of these pages, which all have the key's hash, where the key belongs. */
  private void loadAmong(int first, int last, Packed key) {
    boolean passed =
        passedKey != null
            && passedPage >= first
            && passedPage < last
            && key.compareKey(passedKey, names) > 0;
    int low = passed ? passedPage + 1 : first;
    int high = last;
    int probe = Math.max(low, Math.min(high, loaded));
    for (boolean bisect = false; ; bisect = true) {
      load(probe);
      if (probe > low && key.compareKey(page.get(0, record), names) < 0) {
        high = probe - 1;
        probe = (low + high) >>> 1;
      } else if (probe < high && key.compareKey(page.get(page.count() - 1, record), names) > 0) {
        passedKey = record.copy();
        passedPage = probe;
        low = probe + 1;
        probe = bisect ? (low + high) >>> 1 : low;
      } else {
        return;
      }
    }
  }

  private void load(int number) {
    if (number != loaded) {
      loaded = -1;
      position = 0;
      pages.load(number, page);
      loaded = number;
    }
  }
}
