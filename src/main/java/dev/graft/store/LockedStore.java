package dev.graft.store;

import dev.graft.graph.Code;
import dev.graft.graph.Failure;
import dev.graft.graph.GraftException;
import dev.graft.graph.Names;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;

/** A store in the hands of its one writer: the only code that replaces a manifest or deletes. */
final class LockedStore implements AutoCloseable {
  private final Folder folder;
  private final Names names;
  private final StoreLock lock;
  private Manifest manifest;

  private LockedStore(Folder folder, Names names, StoreLock lock, Manifest manifest) {
    this.folder = folder;
    this.names = names;
    this.lock = lock;
    this.manifest = manifest;
  }

  static LockedStore take(Folder folder, Names names, Duration wait) {
    StoreLock lock = StoreLock.take(folder, wait);
    try {
      Manifest found = ManifestFile.read(folder);
      Manifest manifest = found != null ? found : Manifest.ofNewStore(folder.disk());
      ManifestFile.refuse(manifest.writeFeatures(), folder.path().resolve(FileNames.MANIFEST));
      LockedStore store = new LockedStore(folder, names, lock, manifest);
      if (found != null) {
        // The last writer may have been killed between its rename and its force.
        store.forceFolder();
      }
      store.sweep();
      return store;
    } catch (RuntimeException e) {
      lock.release();
      throw e;
    }
  }

  Folder folder() {
    return folder;
  }

  Manifest manifest() {
    return manifest;
  }

  Snapshot open(VersionEntry version) {
    OpenFiles files = OpenFiles.open(folder, version.files(), null);
    return new Snapshot(folder.disk(), names, manifest, version, files);
  }

  /** Publishes a manifest with a new version, and then merges layers. Returns any warning. */
  List<String> commit(Manifest next) {
    publish(next.keeping(Store.VERSIONS_KEPT));
    try {
      if (!MergePolicy.due(manifest).isEmpty()) {
        publish(merged(manifest));
      }
      return List.of();
    } catch (GraftException e) {
      return List.of("the commit is safe, but merging the store's layers failed: " + e.failure());
    }
  }

  /** Publishes a manifest that differs only in its receipts. Returns any warning. */
  List<String> saveReceipts(Manifest next) {
    try {
      publish(next);
      return List.of();
    } catch (GraftException e) {
      return List.of("the next run may have to compare every row again: " + e.failure());
    }
  }

  void compact(int keep) {
    Manifest next = manifest.keeping(keep);
    List<Layer> shared = MergePolicy.sharedByAll(next);
    if (shared.size() > 1) {
      next = Merger.merge(folder, names, next, shared);
    }
    next = merged(next);
    if (!next.files().keySet().equals(manifest.files().keySet())
        || next.versions().size() != manifest.versions().size()) {
      publish(next);
    }
  }

  private Manifest merged(Manifest start) {
    Manifest next = start;
    for (List<Layer> run = MergePolicy.due(next); !run.isEmpty(); run = MergePolicy.due(next)) {
      next = Merger.merge(folder, names, next, run);
    }
    return next;
  }

  /** The commit point. All the files that the manifest names have been forced. */
  private void publish(Manifest draft) {
    Manifest next = draft.nextGeneration();
    String temporary = folder.newName(FileNames.TEMPORARY);
    folder.writeAndForce(temporary, ManifestFile.toBytes(next));
    forceFolder();
    Path target = folder.path().resolve(FileNames.MANIFEST);
    try {
      if (manifest.versions().isEmpty()) {
        lock.forceParents();
      }
      folder.disk().rename(folder.path().resolve(temporary), target);
      folder.disk().forceFolder(folder.path());
    } catch (IOException e) {
      GraftException failure = GraftException.io("write", target, e);
      throw isAsItWas() ? failure : unknownOutcome(failure);
    }
    manifest = next;
  }

  private boolean isAsItWas() {
    try {
      Manifest found = ManifestFile.read(folder);
      return (found == null ? 0 : found.generation()) == manifest.generation();
    } catch (GraftException e) {
      return false;
    }
  }

  private static GraftException unknownOutcome(GraftException cause) {
    String message =
        cause.failure().message()
            + "; the outcome is unknown: the store is whole, with or without this change, and"
            + " graft log shows which";
    return new GraftException(new Failure(Code.IO, message, cause.failure().file(), 0), cause);
  }

  private void forceFolder() {
    try {
      folder.disk().forceFolder(folder.path());
    } catch (IOException e) {
      throw GraftException.io("write", folder.path(), e);
    }
  }

  /** Deletes the files of graft's naming that the manifest does not name, as far as it can. */
  private void sweep() {
    Set<String> needed = manifest.files().keySet();
    try {
      for (String name : folder.disk().list(folder.path())) {
        if (FileNames.isGenerated(name) && !needed.contains(name)) {
          folder.disk().deleteTree(folder.path().resolve(name));
        }
      }
    } catch (IOException e) {
      // Rubbish does no harm, and the next writer tries again.
    }
  }

  @Override
  public void close() {
    folder.seal();
    try {
      // After a commit of unknown outcome, the files of both manifests must stay.
      if (isAsItWas()) {
        sweep();
        if (manifest.versions().isEmpty()) {
          lock.removeTraces();
        }
      }
    } catch (IOException e) {
      // A lock file alone is no store, and does not stand in the way of one.
    } finally {
      lock.release();
    }
  }
}
