package dev.graft.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.Graft;
import dev.graft.GraphWriter;
import dev.graft.cli.Shell;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Several processes on one store. A reader is held up by a pipe that nobody empties. */
@Timeout(300)
class SharedStoreIT {
  @TempDir Path folder;

  private Shell shell() {
    return new Shell(folder);
  }

  @BeforeEach
  void importTheFirstDay() {
    Days.write(shell(), 3);
    shell().ok(Days.run(1));
  }

  @Test
  void aSecondWriterIsRefusedOrWaitsWhileReadersGoOn() throws Exception {
    GraphWriter first = Graft.at(folder.resolve("store")).write();
    try (Running patient = new Running(folder, Days.run(2, "--wait 5m"))) {
      try (first;
          Running hasty = new Running(folder, Days.run(3));
          Running planner = new Running(folder, "plan", "m.yaml", "--var", "DAY=3")) {
        Shell.Result refused = hasty.finish();
        assertThat(refused.exitCode()).isEqualTo(3);
        assertThat(refused.out()).contains("\"code\":\"locked\"", "--wait");
        assertThat(planner.finish().exitCode()).isZero();
        assertThat(patient.process().waitFor(200, TimeUnit.MILLISECONDS)).isFalse();
      }
      assertThat(patient.finish().out()).contains("\"status\":\"committed\",\"version\":2");
    }
  }

  @Test
  void aReaderKeepsItsVersionWhileThatIsCompactedAway() throws Exception {
    String whole = shell().ok("export").out();
    try (Running reader = new Running(folder, "export")) {
      char first = (char) reader.process().getInputStream().read();
      shell().ok(Days.run(2));
      shell().ok("compact", "--keep", "1");
      assertThat(reader.process().isAlive()).isTrue();

      Shell.Result rest = reader.finish();
      assertThat(rest.exitCode()).as(rest.err()).isZero();
      assertThat(first + rest.out()).isEqualTo(whole);
    }
  }

  @Test
  void aKilledReaderBlocksNobody() throws Exception {
    try (Running reader = new Running(folder, "export")) {
      assertThat(reader.process().getInputStream().read()).isEqualTo('{');
      assertThat(reader.kill()).isEqualTo(Running.KILLED);
    }
    assertThat(shell().ok(Days.run(2)).out()).contains("\"version\":2");
    shell().ok("compact", "--keep", "1");
    shell().ok("verify");
  }

  @Test
  void readersSeeOneWholeDayWhileAnotherProcessWrites() throws Exception {
    for (String[] call : new String[][] {Days.run(2), {"undo"}, {"compact", "--keep", "1"}}) {
      try (Running writer = new Running(folder, call)) {
        do {
          String graph = shell().ok("export", "--label", "P").out();
          assertThat(graph).hasLineCount(Days.ROWS);
          assertThat(graph.contains("\"day\":1")).isNotEqualTo(graph.contains("\"day\":2"));
        } while (!writer.process().waitFor(5, TimeUnit.MILLISECONDS));
        assertThat(writer.finish().exitCode()).isZero();
      }
    }
  }
}
