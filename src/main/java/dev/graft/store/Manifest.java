package dev.graft.store;

import dev.graft.graph.Code;
import dev.graft.graph.GraftException;
import dev.graft.graph.Hash128;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Names all that belongs to a store. Immutable.
 *
 * @param writeFeatures what a release must know to change the store; this one knows none
 * @param generation how many manifests the store has had
 * @param versions oldest first; empty only for a store that does not exist yet
 */
record Manifest(
    List<String> writeFeatures,
    long generation,
    Hash128 identity,
    long seed,
    List<VersionEntry> versions,
    Receipts receipts) {

  static Manifest ofNewStore(Disk disk) {
    return new Manifest(List.of(), 0, disk.random(), disk.random().low(), List.of(), Receipts.NONE);
  }

  VersionEntry newest() {
    return versions.isEmpty() ? VersionEntry.empty(Blob.EMPTY) : versions.get(versions.size() - 1);
  }

  /** A kept version, or the empty graph for 0. */
  VersionEntry version(long number) {
    VersionEntry oldest = versions.get(0);
    if (number == 0) {
      // The model is fixed when a store is made, so even its empty graph has a schema.
      return VersionEntry.empty(oldest.schema());
    }
    for (VersionEntry version : versions) {
      if (version.number() == number) {
        return version;
      }
    }
    String cause =
        number > 0 && number < oldest.number() ? " is no longer kept" : " does not exist";
    String kept =
        versions.size() == 1
            ? "only version " + oldest.number()
            : "versions " + oldest.number() + " to " + newest().number();
    throw new GraftException(Code.USAGE, "version " + number + cause + "; the store has " + kept);
  }

  Manifest with(VersionEntry version) {
    List<VersionEntry> all = new ArrayList<>(versions);
    all.add(version);
    return withVersions(all);
  }

  Manifest with(Receipts others) {
    return new Manifest(writeFeatures, generation, identity, seed, versions, others);
  }

  Manifest keeping(int count) {
    return withVersions(versions.subList(Math.max(0, versions.size() - count), versions.size()));
  }

  Manifest nextGeneration() {
    return new Manifest(writeFeatures, generation + 1, identity, seed, versions, receipts);
  }

  /** Puts the merged layers, one or none, in the place of the run in each version that has it. */
  Manifest replacing(List<Layer> run, List<Layer> merged) {
    List<VersionEntry> all = new ArrayList<>();
    for (VersionEntry version : versions) {
      List<Layer> layers = new ArrayList<>(version.layers());
      for (int at = 0; at + run.size() <= layers.size(); at++) {
        List<Layer> here = layers.subList(at, at + run.size());
        if (Layer.sharedStart(here, run) == run.size()) {
          here.clear();
          here.addAll(merged);
        }
      }
      all.add(version.withLayers(layers));
    }
    return withVersions(all);
  }

  private Manifest withVersions(List<VersionEntry> others) {
    return new Manifest(writeFeatures, generation, identity, seed, others, receipts);
  }

  /** The layers of all versions, by id. */
  Map<String, Layer> layers() {
    Map<String, Layer> layers = new LinkedHashMap<>();
    for (VersionEntry version : versions) {
      for (Layer layer : version.layers()) {
        layers.put(layer.id(), layer);
      }
    }
    return layers;
  }

  /** Each file that it names, with the offset up to which that file is used. */
  Map<String, Long> files() {
    Map<String, Long> sizes = new LinkedHashMap<>();
    List<Blob> notes = new ArrayList<>();
    for (VersionEntry version : versions) {
      notes.addAll(version.notes());
    }
    for (Layer layer : layers().values()) {
      notes.add(layer.origins());
      for (Segment segment : layer.segments()) {
        sizes.put(segment.file(), segment.size());
      }
    }
    for (Blob note : notes) {
      if (note.length() > 0) {
        long end = note.offset() + note.length();
        sizes.put(note.file(), Math.max(end, sizes.getOrDefault(note.file(), 0L)));
      }
    }
    return sizes;
  }

  /** The bytes of the store, with all its versions. */
  long storeBytes() {
    long total = versions.isEmpty() ? 0 : ManifestFile.toBytes(this).size();
    for (long size : files().values()) {
      total += size;
    }
    return total;
  }
}
