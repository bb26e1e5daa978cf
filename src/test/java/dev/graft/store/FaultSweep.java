package dev.graft.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.graft.graph.Code;
import dev.graft.graph.GraftException;
import dev.graft.graph.Verification;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/**
 * Makes one change to a store again and again, with each fault at each file operation. After each,
 * the store must be the old version or the new one, whole, and take the change with no repair.
 */
public final class FaultSweep {
  private static final long SEED = 5;

  private final Path original;
  private final Path work;
  private final Consumer<Store> change;

  /**
   * Prepares a sweep.
   *
   * @param original a store, or an absent folder; it is left alone
   * @param work an absent folder, in one that exists
   * @param change must throw if it fails
   */
  public FaultSweep(Path original, Path work, Consumer<Store> change) {
    this.original = original;
    this.work = work;
    this.change = change;
  }

  /** Returns the number of fault points that it tried. */
  public int run(FaultyDisk.Fault... faults) throws IOException {
    reset();
    String before = state();
    FaultyDisk sound = FaultyDisk.sound(SEED);
    change.accept(Store.at(work, sound));
    String after = state();
    // The last point lies past the end: the power fails just after the change is reported done.
    int points = sound.operations() + 1;
    for (FaultyDisk.Fault fault : faults) {
      for (int at = 0; at < points; at++) {
        try {
          tryOne(fault, at, before, after);
        } catch (AssertionError | GraftException e) {
          throw new AssertionError(fault + " at operation " + at + ": " + e.getMessage(), e);
        }
      }
    }
    return points * faults.length;
  }

  private void tryOne(FaultyDisk.Fault fault, int at, String before, String after)
      throws IOException {
    reset();
    FaultyDisk disk = new FaultyDisk(fault, at, SEED);
    GraftException failure =
        catchThrowableOfType(GraftException.class, () -> change.accept(Store.at(work, disk)));
    if (fault == FaultyDisk.Fault.POWER_LOSS) {
      disk.losePower(new Random(SEED * 0x9E3779B97F4A7C15L * (at + 1)));
    }
    String state = state();
    if (failure == null || fault == FaultyDisk.Fault.SHORT) {
      assertThat(failure).isNull();
      assertThat(state).isEqualTo(after);
    } else {
      assertThat(failure.code()).as(failure.getMessage()).isEqualTo(Code.IO);
      boolean unknown = failure.getMessage().contains("outcome is unknown");
      assertThat(state).isIn(unknown ? List.of(before, after) : List.of(before));
    }
    Store store = Store.at(work, FaultyDisk.sound(SEED + 1));
    if (state.equals(after)) {
      store.begin(Duration.ZERO).close();
    } else {
      change.accept(store);
    }
    Verification verified = store.verify();
    assertThat(state(store)).isEqualTo(after);
    assertThat(Disk.LOCAL.list(work)).as("its files and the lock").hasSize(verified.files() + 1);
  }

  private String state() {
    Store store = Store.at(work);
    if (!store.exists()) {
      return "no store";
    }
    store.verify();
    return state(store);
  }

  private static String state(Store store) {
    return store.log().stream().map(v -> v.number() + " " + v.fingerprint()).toList().toString();
  }

  private void reset() throws IOException {
    Disk.LOCAL.deleteTree(work);
    if (Files.exists(original)) {
      copy(original, work);
    }
  }

  public static void copy(Path store, Path target) throws IOException {
    Files.createDirectory(target);
    for (String name : Disk.LOCAL.list(store)) {
      Files.copy(store.resolve(name), target.resolve(name));
    }
  }
}
