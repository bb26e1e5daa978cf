package dev.graft.store;

import java.util.List;

/** Chooses the layers to merge, so that a read meets few and replaced records do not pile up. */
final class MergePolicy {
  private static final int FEWEST_LAYERS = 4;

  /** Smaller layers all cost a reader about the same. */
  private static final long SMALL_LAYER = 64 << 10;

  /** Less than this is not worth a merge for the sake of space. */
  private static final long LEAST_SAVING = 1 << 20;

  private MergePolicy() {}

  /** Neighbouring layers of the newest version, oldest first, or none. */
  static List<Layer> due(Manifest manifest) {
    List<Layer> shared = sharedByAll(manifest);
    long above = 0;
    for (int i = 1; i < shared.size(); i++) {
      above += shared.get(i).bytes();
    }
    if (above >= LEAST_SAVING && 2 * above >= shared.get(0).bytes()) {
      return shared;
    }
    return tier(manifest.newest().layers());
  }

  /** The oldest layers, which every version has. Merging them frees their files at once. */
  static List<Layer> sharedByAll(Manifest manifest) {
    List<Layer> shared = manifest.newest().layers();
    for (VersionEntry version : manifest.versions()) {
      shared = shared.subList(0, Layer.sharedStart(shared, version.layers()));
    }
    return shared;
  }

  /** All from the oldest layer that the newer ones together outweigh twice. */
  private static List<Layer> tier(List<Layer> layers) {
    int start = layers.size();
    long newer = 0;
    for (int i = layers.size() - 1; i >= 0; i--) {
      long size = Math.max(SMALL_LAYER, layers.get(i).bytes());
      if (layers.size() - i >= FEWEST_LAYERS && 2 * size <= newer) {
        start = i;
      }
      newer += size;
    }
    return layers.subList(start, layers.size());
  }
}
