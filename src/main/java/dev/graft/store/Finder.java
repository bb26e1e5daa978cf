package dev.graft.store;

import dev.graft.graph.Kind;
import dev.graft.graph.Packed;
import dev.graft.graph.Packer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds records of one kind by key. Any order is right; ascending keys read each page once. For one
 * thread.
 */
public final class Finder {
  /** Newest first. */
  private final LayerFinder[] layers;

  Finder(List<LayerPages> newestFirst, Kind kind, Packer packer) {
    layers = new LayerFinder[newestFirst.size()];
    for (int i = 0; i < layers.length; i++) {
      layers[i] = new LayerFinder(newestFirst.get(i), kind, packer);
    }
  }

  /**
   * The record with that hash and key, and for a ranked edge that label, or null. It is a view that
   * holds until the next call; its file number means nothing outside its own layer.
   */
  public @Nullable Packed find(Packed key) {
    LayerFinder layer = newestWith(key);
    return layer == null ? null : layer.found();
  }

  @Nullable LayerFinder newestWith(Packed key) {
    for (LayerFinder layer : layers) {
      if (layer.find(key)) {
        return layer;
      }
    }
    return null;
  }
}
