package dev.graft.faults;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.cli.Shell;
import dev.graft.store.Disk;
import dev.graft.store.FaultSweep;
import dev.graft.store.Store;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Kills the real command at seeded moments. {@code -Dgraft.kills=500} asks for more of them. */
class KillIT {
  private static final int KILLS = Integer.getInteger("graft.kills", 15);
  private static final int LAST_DAY = 4;

  /** A command, on a store that holds that many days. */
  record Victim(String name, int days, List<String> arguments) {
    String[] call() {
      return arguments.toArray(new String[0]);
    }
  }

  /** How an undisturbed command went: its time, and how many names came and went in the store. */
  private record Course(long nanos, int changes) {}

  @TempDir Path folder;

  static List<Victim> victims() {
    return List.of(
        new Victim("first run", 0, List.of(Days.run(1))),
        new Victim("later run", 3, List.of(Days.run(4))),
        new Victim("run that spills", 1, List.of(Days.run(2, "--memory 128k"))),
        new Victim("undo", 2, List.of("undo")),
        new Victim("compact", 3, List.of("compact", "--keep", "1")));
  }

  @ParameterizedTest
  @MethodSource("victims")
  void aKillLeavesTheOldVersionOrTheNewAndNeedsNoRepair(Victim victim) throws Exception {
    Shell shell = new Shell(folder);
    prepare(shell, victim);
    List<String> before = versions();
    Course course = undisturbed(victim);
    List<String> after = versions();
    assertThat(after).isNotEqualTo(before);
    shell.ok(Days.run(LAST_DAY));
    List<String> atLast = versions();

    Random random = new Random(victim.name().hashCode());
    Map<String, Integer> outcomes = new TreeMap<>();
    int wanted = KILLS / victims().size();
    for (int kills = 0, tries = 0; kills < wanted; tries++) {
      assertThat(tries).as("tries, of which too few hit: %s", outcomes).isLessThan(20 * wanted);
      restore();
      int exitCode = kill(victim, course, random);
      List<String> found = versions();
      assertThat(exitCode).isIn(Running.KILLED, 0);
      assertThat(found).isIn(exitCode == 0 ? List.of(after) : List.of(before, after));
      boolean old = found.equals(before);
      outcomes.merge(exitCode == 0 ? "too late" : old ? "old" : "new", 1, Integer::sum);
      kills += exitCode == 0 ? 0 : 1;

      if (old) {
        shell.ok(victim.call());
      }
      shell.ok(Days.run(LAST_DAY));
      assertThat(versions()).isEqualTo(atLast);
      int files = Store.at(store()).verify().files();
      assertThat(Disk.LOCAL.list(store())).as("its files and the lock").hasSize(files + 1);
    }
    System.out.println("kills, " + victim.name() + ": " + outcomes);
  }

  @Test
  void theRejectFilesOfAKilledRunAreClearedAway() throws Exception {
    Shell shell = new Shell(folder);
    shell.write("m.yaml", "sources: [{path: rows.csv, nodes: [{id: id, properties: {n: int}}]}]");
    shell.write("rows.csv", "id,n\n" + "a,bad\n".repeat(200_000));
    Path rejects = folder.resolve("graft-rejects");
    try (Running running = new Running(folder, "run", "m.yaml")) {
      while (!Files.exists(rejects.resolve("rows.csv"))) {
        assertThat(running.process().waitFor(1, TimeUnit.MILLISECONDS)).isFalse();
      }
      assertThat(running.kill()).isEqualTo(Running.KILLED);
    }
    shell.write("rows.csv", "id,n\na,1\n");
    shell.ok("run", "m.yaml");
    assertThat(rejects).isEmptyDirectory();
  }

  private void prepare(Shell shell, Victim victim) throws IOException {
    Days.write(shell, LAST_DAY);
    Files.createDirectory(store());
    for (int day = 1; day <= victim.days(); day++) {
      shell.ok(Days.run(day));
    }
    FaultSweep.copy(store(), folder.resolve("original"));
  }

  private void restore() throws IOException {
    Disk.LOCAL.deleteTree(store());
    FaultSweep.copy(folder.resolve("original"), store());
  }

  private Course undisturbed(Victim victim) throws Exception {
    long start = System.nanoTime();
    try (WatchService watch = watch();
        Running running = new Running(folder, victim.call())) {
      int changes = awaitChanges(watch, running, Integer.MAX_VALUE);
      Shell.Result result = running.finish();
      assertThat(result.exitCode()).as(result.err()).isZero();
      return new Course(System.nanoTime() - start, changes);
    }
  }

  /** Most of a command's time is start-up, so four kills in five follow a change in the store. */
  private int kill(Victim victim, Course course, Random random) throws Exception {
    try (WatchService watch = watch();
        Running running = new Running(folder, victim.call())) {
      if (random.nextInt(5) == 0) {
        running.process().waitFor(random.nextLong(course.nanos()), TimeUnit.NANOSECONDS);
      } else {
        awaitChanges(watch, running, 1 + random.nextInt(course.changes()));
        LockSupport.parkNanos(random.nextInt(1 << random.nextInt(22)));
      }
      return running.kill();
    }
  }

  private WatchService watch() throws IOException {
    WatchService watch = folder.getFileSystem().newWatchService();
    store().register(watch, ENTRY_CREATE, ENTRY_DELETE);
    return watch;
  }

  /** Returns how many there were, once there are enough or the command has ended. */
  private static int awaitChanges(WatchService watch, Running running, int enough)
      throws InterruptedException {
    int changes = 0;
    while (changes < enough) {
      WatchKey key = watch.poll(20, TimeUnit.MILLISECONDS);
      if (key != null) {
        changes += key.pollEvents().size();
        key.reset();
      } else if (!running.process().isAlive()) {
        break;
      }
    }
    return changes;
  }

  /** Verifies the store, if there is one, and lists its versions. */
  private List<String> versions() {
    Store store = Store.at(store());
    if (!store.exists()) {
      return List.of();
    }
    store.verify();
    return store.log().stream().map(v -> v.number() + " " + v.fingerprint()).toList();
  }

  private Path store() {
    return folder.resolve("store");
  }
}
