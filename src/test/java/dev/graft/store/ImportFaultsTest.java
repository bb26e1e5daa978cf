package dev.graft.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.graph.Progress;
import dev.graft.graph.Report;
import dev.graft.pipeline.Import;
import dev.graft.pipeline.ImportOptions;
import dev.graft.pipeline.ImportRequest;
import dev.graft.pipeline.Requests;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Faults under a whole import, where they strike in the workers' threads too. */
@Timeout(300)
class ImportFaultsTest {
  private static final String MAPPING =
      """
      sources:
        - path: rows.csv
          nodes: [{label: P, id: id, properties: {n: int}}]
          edges: [{label: KNOWS, from: id, to: friend}]
      """;

  private static final long LITTLE_MEMORY = 48 << 10;

  @TempDir Path temp;

  private void run(Store store) {
    run(store, 2, 0);
  }

  private void run(Store store, int threads, long memory) {
    ImportRequest request = Requests.of(temp.resolve("m.yaml"));
    ImportOptions options = new ImportOptions(threads, memory, false, false, null, Progress.SILENT);
    try (Import prepared = Import.prepare(request);
        Transaction transaction = store.begin(Duration.ZERO)) {
      assertThat(prepared.run(transaction, options).status()).isEqualTo(Report.Status.COMMITTED);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aRunIsAllOrNothing(boolean first) throws IOException {
    Files.writeString(temp.resolve("m.yaml"), MAPPING);
    if (!first) {
      Files.writeString(temp.resolve("rows.csv"), "id,n,friend\na,1,b\nb,2,a\n");
      run(Store.at(temp.resolve("original"), FaultyDisk.sound(1)));
    }
    Files.writeString(temp.resolve("rows.csv"), "id,n,friend\na,3,c\nc,4,a\n");
    FaultSweep sweep = new FaultSweep(temp.resolve("original"), temp.resolve("work"), this::run);
    int points =
        sweep.run(FaultyDisk.Fault.ERROR, FaultyDisk.Fault.DISK_FULL, FaultyDisk.Fault.POWER_LOSS);
    System.out.println("fault points, " + (first ? "first" : "later") + " import: " + points);
    assertThat(points).isGreaterThan(50);
  }

  @Test
  void aRunThatSpillsIsAllOrNothing() throws IOException {
    Files.writeString(temp.resolve("m.yaml"), MAPPING);
    StringBuilder rows = new StringBuilder("id,n,friend\n");
    for (int row = 0; row < 12; row++) {
      rows.append(row).append(",1,").append(row / 2).append('\n');
    }
    Files.writeString(temp.resolve("rows.csv"), rows);
    Set<String> operations = ConcurrentHashMap.newKeySet();
    Disk watched = WatchedDisk.calling((operation, path) -> operations.add(operation));
    run(Store.at(temp.resolve("watched"), watched), 1, LITTLE_MEMORY);
    assertThat(operations).contains("createScratch");

    Consumer<Store> spilling = store -> run(store, 1, LITTLE_MEMORY);
    int points =
        new FaultSweep(temp.resolve("original"), temp.resolve("work"), spilling)
            .run(FaultyDisk.Fault.ERROR, FaultyDisk.Fault.SHORT, FaultyDisk.Fault.DISK_FULL);
    System.out.println("fault points, import that spills: " + points);
    assertThat(points).isGreaterThan(100);
  }
}
