package dev.graft.store;

import dev.graft.graph.ChangeSummary;
import dev.graft.graph.Hash128;
import dev.graft.graph.Slice;
import java.util.ArrayList;
import java.util.List;

/** The version that finished writers make of a base, before a manifest names it. */
final class Draft {
  /** A ledger grows by pieces, so that a run writes only what it adds; then they are joined. */
  private static final int MOST_LEDGER_PIECES = 16;

  private final Snapshot base;
  private final List<LayerPart> parts;
  private final Counters changes = new Counters();
  private final Hash128 fingerprint;

  Draft(Snapshot base, List<LayerPart> parts) {
    this.base = base;
    this.parts = parts;
    Hash128 sum = base.fingerprint();
    for (LayerPart part : parts) {
      changes.addAll(part.counters);
      sum = sum.plus(part.fingerprint);
    }
    fingerprint = sum;
  }

  ChangeSummary summary() {
    return changes.summary();
  }

  Hash128 fingerprint() {
    return fingerprint;
  }

  /** Writes and forces the version's files; if nothing changed, returns the base's entry. */
  VersionEntry write(CommitInfo info, Folder folder) {
    VersionEntry before = base.entry();
    ChangeSummary summary = summary();
    Slice schema = SchemaCodec.toBytes(info.schema());
    Hash128 state = VersionEntry.stateOf(fingerprint, schema, info.ledger());
    if (summary.isEmpty() && before.state().equals(state)) {
      return before;
    }
    long number = before.number() + 1;
    NotesFile notes = new NotesFile(folder);
    List<Layer> layers = new ArrayList<>(before.layers());
    if (!summary.isEmpty()) {
      Blob origins = notes.add(Origins.ofRun(number, info, parts).toBytes());
      layers.add(new Layer(LayerPart.assemble(parts, folder), origins));
    }
    Counters content = base.counters();
    content.addContent(changes);
    VersionEntry version =
        new VersionEntry(
            number,
            fingerprint,
            state,
            notes.add(LogCodec.toBytes(info, summary, content)),
            notes.add(schema),
            notes.add(content.toBytes()),
            piecesOf(info.ledger(), notes),
            layers);
    notes.write();
    return version;
  }

  private List<Blob> piecesOf(Ledger ledger, NotesFile notes) {
    List<Blob> pieces = new ArrayList<>(base.entry().ledger());
    Slice old = base.ledger().bytes();
    Slice rest = ledger.bytes();
    if (rest.sameBytes(old)) {
      return pieces;
    }
    int shared = Math.min(old.length(), rest.length());
    Slice start = new Slice().set(rest.array(), rest.start(), rest.start() + shared);
    if (start.sameBytes(old) && pieces.size() < MOST_LEDGER_PIECES) {
      rest.skip(shared);
    } else {
      pieces.clear();
    }
    pieces.add(notes.add(rest));
    return pieces;
  }
}
