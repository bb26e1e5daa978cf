package dev.graft.store;

import dev.graft.graph.ChangeSummary;
import dev.graft.graph.Hash128;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Changes to one version of a graph, which become the next version all at once or not at all.
 * Closing it without a commit leaves no trace. Safe for many threads.
 */
public final class Transaction implements AutoCloseable {
  private record Outcome(Manifest manifest, VersionEntry version) {}

  private final Snapshot base;
  private final boolean ownsBase;
  private final Folder folder;
  private final @Nullable LockedStore store;
  private final List<LayerWriter> writers = new ArrayList<>();
  private final List<LayerPart> added = new ArrayList<>();
  private @Nullable Path scratchFolder;
  private @Nullable Outcome outcome;
  private @Nullable Snapshot result;
  private boolean ended;
  private boolean closed;

  /** Without a locked store it is a scratch transaction, and the folder is its own. */
  Transaction(Snapshot base, boolean ownsBase, Folder folder, @Nullable LockedStore store) {
    this.base = base;
    this.ownsBase = ownsBase;
    this.folder = folder;
    this.store = store;
  }

  /**
   * The graph before the changes. The transaction closes it, unless it was begun by {@link
   * Snapshot#beginScratch}.
   */
  public Snapshot base() {
    return base;
  }

  /** Whether a commit leaves the store alone, and only makes the {@link #result}. */
  public boolean isScratch() {
    return store == null;
  }

  /** A folder for spill files, which goes with all that it holds when the transaction closes. */
  public synchronized Path scratchFolder() {
    if (scratchFolder == null) {
      scratchFolder = folder.createTemporaryFolder(false);
    }
    return scratchFolder;
  }

  /**
   * A writer for one partition, which must be finished before the commit.
   *
   * @param bufferBytes the size of its files; at most it holds that much on the heap and off it
   */
  public synchronized LayerWriter writer(long bufferBytes) {
    LayerWriter writer = new LayerWriter(folder, base.names(), bufferBytes);
    writers.add(writer);
    return writer;
  }

  /** How other processes find the base. A scratch transaction has no such way. */
  public SharedBase sharedBase() {
    if (store == null) {
      throw new IllegalStateException("a scratch transaction is this process's own");
    }
    return new SharedBase(
        folder.path().toAbsolutePath().toString(), base.version(), base.hasher().seed());
  }

  /** Takes in the work of a {@link Store#detachedWriter}. */
  public synchronized void add(LayerPart part) {
    added.add(part);
  }

  /** What the writers changed, once they are finished. */
  public ChangeSummary summary() {
    return draft().summary();
  }

  /** The fingerprint with those changes. */
  public Hash128 fingerprint() {
    return draft().fingerprint();
  }

  private synchronized Draft draft() {
    List<LayerPart> parts = new ArrayList<>(added);
    for (LayerWriter writer : writers) {
      parts.add(writer.finished());
    }
    return new Draft(base, parts);
  }

  /**
   * Makes a version if the graph, the schema or the ledger changed, or the store is new.
   *
   * @throws GraftException with the store as it was, unless the message says that the outcome is
   *     unknown; the store then has the old version or the new one, whole
   */
  public synchronized Commit commit(CommitInfo info) {
    if (ended) {
      throw new IllegalStateException("the transaction has ended");
    }
    ended = true;
    VersionEntry version = draft().write(info, folder);
    boolean made = version.number() != base.version();
    Manifest next = made ? base.manifest().with(version) : base.manifest();
    List<String> warnings = new ArrayList<>();
    if (store != null) {
      Receipt receipt = info.receipt();
      boolean newReceipt = receipt != null && !next.receipts().has(version.state(), receipt);
      if (receipt != null) {
        next = next.with(next.receipts().with(version.state(), receipt));
      }
      if (made) {
        warnings.addAll(store.commit(next));
      } else if (newReceipt) {
        warnings.addAll(store.saveReceipts(next));
      }
      // Merging may have given the version other layers.
      next = store.manifest();
      version = next.newest();
    }
    outcome = new Outcome(next, version);
    return new Commit(made, version.number(), version.fingerprint(), warnings);
  }

  /** The graph after the commit. The transaction closes it. */
  public synchronized Snapshot result() {
    if (outcome == null || closed) {
      throw new IllegalStateException("the transaction is not committed, or is closed");
    }
    if (result == null) {
      VersionEntry version = outcome.version;
      OpenFiles files = OpenFiles.open(folder, version.files(), base.files());
      result = new Snapshot(folder.disk(), base.names(), outcome.manifest, version, files);
    }
    return result;
  }

  /** Removes what was not committed, and releases the lock. Never fails. */
  @Override
  public synchronized void close() {
    if (closed) {
      return;
    }
    closed = true;
    ended = true;
    if (result != null) {
      result.close();
    }
    if (ownsBase) {
      base.close();
    }
    if (store != null) {
      store.close();
      return;
    }
    folder.seal();
    try {
      folder.disk().deleteTree(folder.path());
    } catch (IOException e) {
      // It lies among the system's temporary files, and is left to the system.
    }
  }
}
