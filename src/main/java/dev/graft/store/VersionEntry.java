package dev.graft.store;

import dev.graft.graph.Bytes;
import dev.graft.graph.Hash128;
import dev.graft.graph.Slice;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A version as the manifest has it.
 *
 * @param state see {@link #stateOf}
 * @param ledger pieces that make the ledger when joined
 * @param layers oldest first
 */
record VersionEntry(
    long number,
    Hash128 fingerprint,
    Hash128 state,
    Blob log,
    Blob schema,
    Blob counts,
    List<Blob> ledger,
    List<Layer> layers) {

  /** Version 0. */
  static VersionEntry empty(Blob schema) {
    return new VersionEntry(
        0, Hash128.ZERO, Hash128.ZERO, Blob.EMPTY, schema, Blob.EMPTY, List.of(), List.of());
  }

  /** A hash of all that a run's outcome depends on in the store. */
  static Hash128 stateOf(Hash128 fingerprint, Slice schema, Ledger ledger) {
    Bytes all = new Bytes();
    fingerprint.write(all);
    return Hash128.of(all.putSized(schema).put(ledger.bytes()));
  }

  VersionEntry withLayers(List<Layer> others) {
    return new VersionEntry(number, fingerprint, state, log, schema, counts, ledger, others);
  }

  /** All its blobs but for those of its layers. */
  List<Blob> notes() {
    List<Blob> notes = new ArrayList<>(List.of(log, schema, counts));
    notes.addAll(ledger);
    return notes;
  }

  Set<String> files() {
    Set<String> files = new LinkedHashSet<>();
    for (Blob note : notes()) {
      note.addFileTo(files);
    }
    for (Layer layer : layers) {
      layer.addFilesTo(files);
    }
    return files;
  }

  static VersionEntry read(Slice in, List<Layer> allLayers) {
    List<Blob> ledger = new ArrayList<>();
    List<Layer> layers = new ArrayList<>();
    VersionEntry entry =
        new VersionEntry(
            in.readVarint(),
            Hash128.read(in),
            Hash128.read(in),
            Blob.read(in),
            Blob.read(in),
            Blob.read(in),
            ledger,
            layers);
    for (int left = in.readCount(); left > 0; left--) {
      ledger.add(Blob.read(in));
    }
    for (int left = in.readCount(); left > 0; left--) {
      layers.add(allLayers.get(in.readCount()));
    }
    return entry;
  }

  void write(Bytes out, List<String> allLayerIds) {
    fingerprint.write(out.putVarint(number));
    state.write(out);
    log.write(out);
    schema.write(out);
    counts.write(out);
    out.putVarint(ledger.size());
    for (Blob piece : ledger) {
      piece.write(out);
    }
    out.putVarint(layers.size());
    for (Layer layer : layers) {
      out.putVarint(allLayerIds.indexOf(layer.id()));
    }
  }
}
