package dev.graft.store;

import dev.graft.graph.ChangeSummary;
import dev.graft.graph.Hash128;
import dev.graft.graph.Report;
import dev.graft.graph.Schema;
import java.util.List;
import java.util.Map;

/** Makes a new version out of an older one's layers, without writing a record. */
final class Undo {
  private Undo() {}

  static Report to(long number, LockedStore store) {
    Manifest manifest = store.manifest();
    VersionEntry newest = manifest.newest();
    VersionEntry target = manifest.version(number);
    try (Snapshot before = store.open(newest);
        Snapshot after = store.open(target)) {
      Schema schema = after.schema();
      Ledger ledger = after.ledger();
      Hash128 fingerprint = target.fingerprint();
      Hash128 state = VersionEntry.stateOf(fingerprint, SchemaCodec.toBytes(schema), ledger);
      if (newest.state().equals(state)) {
        return Report.of(Report.Status.UNCHANGED, newest.number(), fingerprint, ChangeSummary.NONE);
      }
      ChangeSummary changes = after.summarySince(before);
      CommitInfo info =
          new CommitInfo("undo to " + number, "", List.of(), schema, ledger, 0, 0, null);
      NotesFile notes = new NotesFile(store.folder());
      VersionEntry version =
          new VersionEntry(
              newest.number() + 1,
              fingerprint,
              state,
              notes.add(LogCodec.toBytes(info, changes, after.counters())),
              target.schema(),
              target.counts(),
              target.ledger(),
              target.layers());
      notes.write();
      List<String> warnings = store.commit(manifest.with(version));
      return new Report(
          Report.Status.COMMITTED,
          version.number(),
          fingerprint,
          changes,
          List.of(),
          List.of(),
          List.of(),
          warnings,
          Map.of(),
          null);
    }
  }
}
