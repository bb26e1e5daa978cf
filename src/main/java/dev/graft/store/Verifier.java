package dev.graft.store;

import dev.graft.graph.Bytes;
import dev.graft.graph.Hash128;
import dev.graft.graph.KeyHasher;
import dev.graft.graph.Kind;
import dev.graft.graph.Names;
import dev.graft.graph.Packed;
import dev.graft.graph.Packer;
import dev.graft.graph.Slice;
import dev.graft.graph.Verification;
import dev.graft.graph.Version;

/** Reads all of a store, and checks it against itself. */
final class Verifier {
  private final Folder folder;
  private final Manifest manifest;
  private final OpenFiles files;
  private final Packer packer;

  Verifier(Folder folder, Names names, Manifest manifest, OpenFiles files) {
    this.folder = folder;
    this.manifest = manifest;
    this.files = files;
    this.packer = new Packer(names, new KeyHasher(manifest.seed()));
  }

  Verification verify() {
    for (Layer layer : manifest.layers().values()) {
      for (Segment segment : layer.segments()) {
        files.get(segment.file()).check(segment.size(), segment.checksum());
      }
      Origins origins = Origins.read(files.read(layer.origins()));
      for (Kind kind : Kind.values()) {
        checkRecords(new LayerPages(layer, kind, files), kind, origins);
      }
    }
    Snapshot before = snapshot(manifest.version(0));
    for (VersionEntry version : manifest.versions()) {
      Snapshot after = snapshot(version);
      checkStep(before, after);
      before = after;
    }
    return new Verification(
        before.info(),
        manifest.versions().size(),
        manifest.files().size() + 1,
        manifest.storeBytes());
  }

  /** It borrows the files, and so is not closed. */
  private Snapshot snapshot(VersionEntry version) {
    return new Snapshot(folder.disk(), packer.names(), manifest, version, files);
  }

  private void checkRecords(LayerPages pages, Kind kind, Origins origins) {
    LayerCursor cursor = new LayerCursor(pages, kind, packer, 0, -1);
    Packed previous = null;
    Bytes key = new Bytes();
    Bytes shape = new Bytes();
    while (cursor.next()) {
      Packed record = cursor.record();
      if (previous == null) {
        previous = new Packed();
      } else if (previous.compareKey(record, packer.names()) >= 0) {
        throw DataFile.corrupt(cursor.file(), "its records are out of order");
      }
      if (!cursor.isTombstone() && !origins.has(record.file)) {
        throw DataFile.corrupt(cursor.file(), "a record has no origin");
      }
      previous.set(record);
      previous.key.set(key.clear().put(record.key));
      previous.shape.set(shape.clear().put(record.shape));
    }
  }

  /** Once one version is known to be sound, the next is if the differences add up. */
  private void checkStep(Snapshot before, Snapshot after) {
    Tally tally = new Differences(before, after).tally();
    Hash128 fingerprint = before.fingerprint().plus(tally.fingerprint());
    check(fingerprint.equals(after.fingerprint()), after, "fingerprint");
    Counters content = before.counters();
    content.addContent(tally.counters());
    Version info = after.info();
    check(
        content.toBytes().sameBytes(after.counters().toBytes())
            && info.nodes() == content.total(false)
            && info.edges() == content.total(true),
        after,
        "counts");
    Slice schema = SchemaCodec.toBytes(after.schema());
    Hash128 state = VersionEntry.stateOf(fingerprint, schema, after.ledger());
    check(after.entry().state().equals(state), after, "schema and ledger");
  }

  private void check(boolean holds, Snapshot version, String what) {
    if (!holds) {
      throw DataFile.corrupt(
          folder.path().resolve(FileNames.MANIFEST),
          "version " + version.version() + " does not match its recorded " + what);
    }
  }
}
