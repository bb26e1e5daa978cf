package dev.graft.store;

import dev.graft.graph.Code;
import dev.graft.graph.Compaction;
import dev.graft.graph.GraftException;
import dev.graft.graph.Names;
import dev.graft.graph.Report;
import dev.graft.graph.Verification;
import dev.graft.graph.Version;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;

/**
 * A store's folder, which need not exist yet. It holds nothing open. Readers take no lock and write
 * nothing; a writer waits for the one before it as long as it is told to, and then fails with
 * {@link Code#LOCKED}. Every failure is a {@link GraftException}.
 */
public final class Store {
  /** How many versions a store keeps by itself. */
  public static final int VERSIONS_KEPT = 30;

  private final Disk disk;
  private final Path path;
  private final Names names = new Names();

  /** A manifest with the files that a reader needs from it. */
  private record Opened(Manifest manifest, OpenFiles files) {}

  /** Which files a reader needs. */
  private enum Need {
    NEWEST,
    ONE_VERSION,
    LOG,
    ALL
  }

  private Store(Path path, Disk disk) {
    this.path = path;
    this.disk = disk;
  }

  public static Store at(Path folder) {
    return at(folder, Disk.LOCAL);
  }

  public static Store at(Path folder, Disk disk) {
    return new Store(folder, disk);
  }

  /** Starts to load what writing needs on another thread; call it once a write is likely. */
  public static void prepareToWrite() {
    ChronicleSetup.warmUp();
  }

  public boolean exists() {
    return ManifestFile.read(folder()) != null;
  }

  /** The newest version. */
  public Snapshot read() {
    Opened opened = open(Need.NEWEST, 0);
    return new Snapshot(disk, names, opened.manifest, opened.manifest.newest(), opened.files);
  }

  /** A kept version, or the empty graph for 0; any other is a {@link Code#USAGE} error. */
  public Snapshot read(long version) {
    Opened opened = open(Need.ONE_VERSION, version);
    return new Snapshot(
        disk, names, opened.manifest, opened.manifest.version(version), opened.files);
  }

  /**
   * The same while another process holds the lock, so that no file can go. A large store has
   * thousands, of which one task of a cluster reads a few.
   */
  Snapshot readWhileLocked(long version) {
    Manifest manifest = manifest();
    VersionEntry entry = manifest.version(version);
    return new Snapshot(disk, names, manifest, entry, OpenFiles.onDemand(folder(), entry.files()));
  }

  /** The kept versions, newest first. */
  public List<Version> log() {
    Opened opened = open(Need.LOG, 0);
    try (OpenFiles files = opened.files) {
      List<Version> log = new ArrayList<>();
      for (VersionEntry entry : opened.manifest.versions()) {
        log.add(LogCodec.read(entry, files));
      }
      Collections.reverse(log);
      return log;
    }
  }

  /** Reads every byte, and checks the checksums, counts and fingerprints of all versions. */
  public Verification verify() {
    Opened opened = open(Need.ALL, 0);
    try (OpenFiles files = opened.files) {
      return new Verifier(folder(), names, opened.manifest, files).verify();
    }
  }

  /** Takes the lock. The first commit makes the store, in a folder that is absent or empty. */
  public Transaction begin(Duration wait) {
    LockedStore store = LockedStore.take(folder(), names, wait);
    try {
      return new Transaction(store.open(store.manifest().newest()), true, store.folder(), store);
    } catch (RuntimeException e) {
      store.close();
      throw e;
    }
  }

  /** As {@link Snapshot#beginScratch} on the newest version, or on nothing if there is no store. */
  public Transaction beginScratch() {
    boolean exists = exists();
    if (!exists) {
      StoreLock.checkUsable(disk, folder().path());
    }
    Snapshot base = exists ? read() : Snapshot.ofNewStore(disk, names);
    try {
      return new Transaction(base, true, Folder.temporary(disk), null);
    } catch (RuntimeException e) {
      base.close();
      throw e;
    }
  }

  /**
   * A writer for a process other than the one that holds the transaction, which takes the finished
   * part through {@link Transaction#add}. The files of a part that it is not given are rubbish.
   *
   * @param looseBytes the most that the part may carry itself, in place of a file
   */
  public LayerWriter detachedWriter(Names recordNames, long bufferBytes, int looseBytes) {
    return new LayerWriter(folder(), recordNames, bufferBytes, looseBytes);
  }

  /** Makes a new version with the graph, schema and ledger of the one before the newest. */
  public Report undo(Duration wait) {
    try (LockedStore store = lockExisting(wait)) {
      return Undo.to(store.manifest().newest().number() - 1, store);
    }
  }

  /** The same for any kept version, or the empty graph for 0. */
  public Report undoTo(long version, Duration wait) {
    try (LockedStore store = lockExisting(wait)) {
      return Undo.to(version, store);
    }
  }

  /** Drops all but the newest versions, and merges the layers that all of those share. */
  public Compaction compact(int keep, Duration wait) {
    if (keep < 1) {
      throw new GraftException(Code.USAGE, "--keep must be at least 1, for the newest version");
    }
    try (LockedStore store = lockExisting(wait)) {
      Manifest before = store.manifest();
      store.compact(keep);
      Manifest after = store.manifest();
      return new Compaction(
          after.newest().number(),
          after.versions().size(),
          before.versions().size() - after.versions().size(),
          before.newest().layers().size(),
          after.newest().layers().size(),
          before.storeBytes(),
          after.storeBytes());
    }
  }

  private LockedStore lockExisting(Duration wait) {
    manifest();
    return LockedStore.take(folder(), names, wait);
  }

  private Folder folder() {
    return Folder.ofStore(disk, path);
  }

  private Manifest manifest() {
    Manifest manifest = ManifestFile.read(folder());
    if (manifest == null) {
      String message = "there is no store here; graft run makes one, and --store names another";
      throw new GraftException(Code.NO_STORE, message, path.toString(), 0);
    }
    return manifest;
  }

  /** Starts again when a file has gone because a writer has replaced the manifest. */
  private Opened open(Need need, long version) {
    Manifest manifest = manifest();
    while (true) {
      try {
        return new Opened(manifest, OpenFiles.open(folder(), files(manifest, need, version), null));
      } catch (GraftException e) {
        Manifest now = manifest();
        if (now.generation() == manifest.generation()) {
          throw e;
        }
        manifest = now;
      }
    }
  }

  private static Collection<String> files(Manifest manifest, Need need, long version) {
    if (need == Need.LOG) {
      List<String> files = new ArrayList<>();
      for (VersionEntry entry : manifest.versions()) {
        entry.log().addFileTo(files);
      }
      return files;
    }
    return need == Need.ALL
        ? manifest.files().keySet()
        : (need == Need.NEWEST ? manifest.newest() : manifest.version(version)).files();
  }
}
