package dev.graft.store;

import dev.graft.graph.Hash128;
import dev.graft.graph.Names;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;

/**
 * A transaction's base, as other processes can open it while the transaction holds the lock.
 *
 * @param version 0 for a store that is yet to be made, whose seed is not on the disk
 */
public record SharedBase(String folder, long version, long seed) implements Serializable {
  public Store store() {
    return Store.at(Path.of(folder));
  }

  /** With a numbering of names of its own. */
  public Snapshot open() {
    if (version > 0) {
      return store().readWhileLocked(version);
    }
    Manifest manifest = new Manifest(List.of(), 0, Hash128.ZERO, seed, List.of(), Receipts.NONE);
    return new Snapshot(Disk.LOCAL, new Names(), manifest, manifest.newest(), new OpenFiles());
  }
}
