package dev.graft.store;

import dev.graft.graph.Kind;
import dev.graft.graph.Packed;
import dev.graft.graph.Packer;
import java.nio.file.Path;

/** Walks the records and tombstones of one kind in one layer, within a range of hashes. */
final class LayerCursor {
  private final LayerPages pages;
  private final Page page;
  private final Packed record = new Packed();
  private final long firstOrder;
  private final long lastOrder;

  private int nextPage;
  private int index = -1;
  private boolean ended;

  LayerCursor(LayerPages pages, Kind kind, Packer packer, long firstHash, long lastHash) {
    this.pages = pages;
    this.page = new Page(kind, packer);
    this.firstOrder = Page.order(firstHash);
    this.lastOrder = Page.order(lastHash);
    this.nextPage = pages.firstReaching(firstOrder);
  }

  boolean next() {
    if ((++index >= page.count() && !turnPage()) || page.orderAt(index) > lastOrder) {
      ended = true;
      return false;
    }
    page.get(index, record);
    return true;
  }

  private boolean turnPage() {
    if (nextPage == pages.count() || pages.firstOrder(nextPage) > lastOrder) {
      return false;
    }
    DataFile.stopIfInterrupted();
    pages.load(nextPage++, page);
    index = page.firstFrom(firstOrder, 0);
    return true;
  }

  boolean hasEnded() {
    return ended;
  }

  Packed record() {
    return record;
  }

  boolean isTombstone() {
    return page.isTombstone(index);
  }

  Layer layer() {
    return pages.layer();
  }

  Path file() {
    return pages.fileOf(nextPage - 1);
  }
}
