package dev.graft.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoreFaultsTest {
  @TempDir Path temp;

  private Store original() {
    return Store.at(temp.resolve("original"), FaultyDisk.sound(1));
  }

  private void sweep(String name, Consumer<Store> change) throws IOException {
    FaultSweep sweep = new FaultSweep(temp.resolve("original"), temp.resolve("work"), change);
    int points = sweep.run(FaultyDisk.Fault.values());
    System.out.println("fault points, " + name + ": " + points);
    assertThat(points).isGreaterThan(100);
  }

  private void commitVersions(int count) {
    Store store = original();
    for (int version = 1; version <= count; version++) {
      Samples.people(3, version).remember(Samples.ledgerEntry(version)).commit(store);
    }
  }

  @Test
  void firstCommit() throws IOException {
    sweep("first commit", Samples.bulky(9, "x").through(1, 1)::commit);
  }

  @Test
  void laterCommit() throws IOException {
    commitVersions(1);
    Edits edits = Samples.people(4, 7).remove(Samples.person(0, 0)).through(3, 1 << 20);
    sweep("later commit", edits.remember(Samples.ledgerEntry(9))::commit);
  }

  @Test
  void undo() throws IOException {
    commitVersions(2);
    sweep("undo", store -> store.undo(Duration.ZERO));
  }

  @Test
  void compact() throws IOException {
    commitVersions(2);
    sweep("compact", store -> store.compact(1, Duration.ZERO));
  }

  @Test
  void commitThatMergesByItself() throws IOException {
    commitVersions(3);
    Set<Integer> warnings = new HashSet<>();
    sweep("merging", store -> warnings.add(Samples.people(3, 9).commit(store).warnings().size()));
    assertThat(warnings).as("a failed merge is only a warning").containsExactlyInAnyOrder(0, 1);
  }

  @Test
  void aFullDiskIsNamedAndLeavesNoFolder() {
    Path folder = temp.resolve("new/store");
    Store store = Store.at(folder, new FaultyDisk(FaultyDisk.Fault.DISK_FULL, 9, 1));
    assertThatThrownBy(() -> Samples.people(3, 1).commit(store))
        .hasMessageContaining("the disk is full");
    assertThat(temp).isEmptyDirectory();
  }
}
