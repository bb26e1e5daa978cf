package dev.graft.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.graph.Code;
import dev.graft.graph.GraftException;
import dev.graft.graph.Origin;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class ConcurrencyTest {
  @TempDir Path folder;

  private final ExecutorService threads = Executors.newCachedThreadPool();

  @AfterEach
  void stopThreads() {
    threads.shutdownNow();
  }

  @Test
  void readersSeeOneWholeVersionDuringWritesAndCompaction() throws Exception {
    Store store = Store.at(folder);
    Samples.people(20, 1).commit(store);
    Future<?> writer =
        threads.submit(
            () -> {
              for (int version = 2; version <= 25; version++) {
                Samples.people(20, version).commit(store);
                if (version % 2 == 0) {
                  store.compact(1, Duration.ZERO);
                }
              }
            });
    do {
      try (Snapshot snapshot = Store.at(folder).read()) {
        assertThat(Edits.graphOf(snapshot).values())
            .hasSize(40)
            .allMatch(entity -> entity.properties().get("n").equals(snapshot.version()));
      }
    } while (!writer.isDone());
    writer.get();
  }

  @Test
  void aReaderStartsAgainWhenItsFilesGoBeforeItOpensThem() {
    Store store = Store.at(folder);
    Samples.people(2, 1).commit(store);
    AtomicBoolean overtaken = new AtomicBoolean();
    Disk slow =
        WatchedDisk.calling(
            (operation, path) -> {
              if (path.toString().endsWith(FileNames.PAGES) && !overtaken.getAndSet(true)) {
                Samples.people(2, 2).commit(store);
                store.compact(1, Duration.ZERO);
              }
            });
    try (Snapshot snapshot = Store.at(folder, slow).read()) {
      assertThat(snapshot.node("p1")).isEqualTo(Samples.person(1, 2));
    }
  }

  @Test
  void aSnapshotOutlivesItsFilesAndAnInterrupt() {
    Store store = Store.at(folder);
    Samples.people(2, 1).commit(store);
    try (Snapshot snapshot = store.read()) {
      Samples.people(2, 2).commit(store);
      store.compact(1, Duration.ZERO);
      Thread.currentThread().interrupt();
      assertThat(snapshot.node("p0")).isEqualTo(Samples.person(0, 1));
      assertThat(Thread.interrupted()).isTrue();
      assertThat(snapshot.origin(Samples.person(0, 1))).isEqualTo(new Origin(1, Edits.FILE, 1));
    }
  }

  @Test
  void anInterruptEndsALongRead() {
    Store store = Store.at(folder);
    Samples.people(2, 1).commit(store);
    try (Snapshot snapshot = store.read()) {
      Thread.currentThread().interrupt();
      assertThat(Samples.codeOf(store::verify)).isEqualTo(Code.INTERRUPTED);
      assertThat(Samples.codeOf(() -> Edits.graphOf(snapshot))).isEqualTo(Code.INTERRUPTED);
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  void readingAndPlanningOnlyOpenTheStoresFiles() {
    Samples.people(2, 1).commit(Store.at(folder));
    Set<String> operations = new HashSet<>();
    Store store =
        Store.at(
            folder,
            WatchedDisk.calling(
                (operation, path) -> operations.add(path.startsWith(folder) ? operation : "open")));
    store.verify();
    store.log();
    try (Transaction plan = store.beginScratch()) {
      Samples.people(3, 2).commit(plan);
    }
    assertThat(operations).containsExactly("open");
  }

  @Test
  void aSecondWriterIsRefusedOrWaits() throws Exception {
    Store store = Store.at(folder);
    Future<Commit> patient;
    try (Transaction first = store.begin(Duration.ZERO)) {
      assertThat(Samples.codeOf(() -> store.begin(Duration.ZERO))).isEqualTo(Code.LOCKED);
      assertThat(Samples.codeOf(() -> store.begin(Duration.ofMillis(30)))).isEqualTo(Code.LOCKED);
      patient =
          threads.submit(
              () -> {
                try (Transaction second = store.begin(Duration.ofDays(1))) {
                  return Samples.people(1, 2).commit(second);
                }
              });
      Samples.people(1, 1).commit(first);
    }
    assertThat(patient.get().version()).isEqualTo(2);
  }

  @Test
  void writersThatGiveUpOnANewStoreStillTakeTurns() throws Exception {
    Store store = Store.at(folder.resolve("new/store"));
    AtomicInteger inside = new AtomicInteger();
    Runnable giveUp =
        () -> {
          for (int round = 0; round < 100; round++) {
            try (Transaction transaction = store.begin(Duration.ofDays(1))) {
              assertThat(inside.incrementAndGet()).isEqualTo(1);
              assertThat(transaction.scratchFolder()).isDirectory();
              inside.decrementAndGet();
            }
          }
        };
    for (Future<?> done : List.of(threads.submit(giveUp), threads.submit(giveUp))) {
      done.get();
    }
    assertThat(store.exists()).isFalse();
  }

  @Test
  void anotherProcessIsKeptOutUntilTheHolderIsKilled() throws Exception {
    Store store = Store.at(folder);
    Process holder = ChildJvm.start(Holder.class, folder, List.of());
    try {
      assertThat(holder.getInputStream().read()).isEqualTo('!');
      assertThat(Samples.codeOf(() -> store.begin(Duration.ZERO))).isEqualTo(Code.LOCKED);
    } finally {
      holder.destroyForcibly().waitFor();
    }
    assertThat(Samples.people(1, 1).commit(store).version()).isEqualTo(1);
    assertThat(Disk.LOCAL.list(folder)).noneMatch(name -> name.endsWith(FileNames.TEMPORARY));
  }

  /** Holds the working folder's lock, also after a second try of its own has been refused. */
  static final class Holder {
    public static void main(String[] args) throws IOException {
      try (Transaction transaction = Store.at(Path.of("")).begin(Duration.ZERO)) {
        transaction.scratchFolder();
        try {
          Store.at(Path.of(".")).begin(Duration.ZERO).close();
        } catch (GraftException e) {
          System.out.println("!");
        }
        System.in.read();
      }
    }
  }
}
