package dev.graft.pipeline;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.graph.Code;
import dev.graft.graph.Progress;
import dev.graft.graph.Report;
import dev.graft.store.Store;
import dev.graft.store.Transaction;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What splitting files and crossing processes could get wrong, held to a run on one machine. */
class ClusterRunTest {
  private static final String NODES = "nodes: [{label: P, id: id, properties: {n: double}}]";

  @TempDir Path folder;
  private final StutteringCluster cluster = new StutteringCluster();
  private String standardInput = "";

  @ParameterizedTest
  @ValueSource(ints = {30, 20_000})
  void aFileIsSplitOnlyBetweenRows(int count) throws IOException {
    write(
        "a.csv",
        "\ufeffid,n,note\r\n"
            + rows(count, i -> "p" + i + "," + (i % 7 == 0 ? "x" : i) + ",\"a\r\nq,1,\"\"b\n\"\r"));
    Report report = bothWays("a.csv", NODES);
    assertThat(cluster.senders).isGreaterThan(3);
    assertThat(report.rows()).isEqualTo(count);
    assertThat(folder.resolve("many-rejects/rejects.jsonl"))
        .hasSameBinaryContentAs(folder.resolve("one-rejects/rejects.jsonl"));
    assertThat(folder.resolve("many-rejects/a.csv"))
        .hasSameBinaryContentAs(folder.resolve("one-rejects/a.csv"));
  }

  @Test
  void aFileThatCannotBeEnteredMidwayIsOneSplit() throws IOException {
    String text = "id,n\n" + rows(500, i -> "p" + i + "," + i);
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(folder.resolve("a.csv.gz")))) {
      out.write(text.getBytes(UTF_8));
    }
    Files.writeString(folder.resolve("a.csv"), text, UTF_16);
    write("a.json", "[" + rows(500, i -> "{\"id\":\"q" + i + "\",\"n\":1},") + "{\"id\":\"z\"}]");
    assertThat(bothWays("a.*", NODES).rows()).isEqualTo(1501);
    assertThat(cluster.senders).isEqualTo(3);
  }

  @Test
  void namesFromTheDataSurviveOtherNumbers() throws IOException {
    write(
        "a.jsonl",
        rows(
            900,
            i ->
                "{\"id\":\"p%s\",\"kind\":\"K%s\",\"k%s\":%s}"
                    .formatted(i % 400, i / 50, i / 3, i)));
    Report report =
        bothWays(
            "a.jsonl",
            "nodes: [{label: {column: kind}, id: id, when: 'row.kind != \"K1\"', properties: {'*': {}, absent: int}}]");
    assertThat(report.warnings()).anyMatch(warning -> warning.contains("absent"));
    assertThat(report.nodes().created()).isEqualTo(400);
  }

  @Test
  void habitsThatDifferBetweenSplitsFailTheFile() throws IOException {
    write(
        "a.csv",
        "id;n\n" + rows(400, i -> "p" + i + ";" + (i == 0 ? "1.5" : i == 399 ? "1,5" : "1")));
    assertThat(bothWays("a.csv", NODES).failure()).extracting("code").isEqualTo(Code.BAD_FILE);
  }

  @Test
  void theEarliestFaultIsReported() throws IOException {
    write("a.csv", "id,n\n" + rows(400, i -> "p" + i + ",1") + "q,\"open\n");
    write("b.csv", "id,n\nq,\"open\n");
    assertThat(bothWays("*.csv", NODES).failure()).extracting("file").isEqualTo("a.csv");
  }

  @Test
  void standardInputReachesTheTasks() throws IOException {
    standardInput = "id,n\n" + rows(100, i -> "p" + i + "," + i);
    assertThat(bothWays("-", NODES).nodes().created()).isEqualTo(100);
  }

  @Test
  void eitherKindOfRunKnowsWhatTheOtherHasDone() throws IOException {
    write("a.csv", "id,n\n" + rows(400, i -> "p" + i + "," + i));
    bothWays("a.csv", NODES);
    assertThat(run("one", cluster).status()).isEqualTo(Report.Status.UP_TO_DATE);
    assertThat(run("many", null).status()).isEqualTo(Report.Status.UP_TO_DATE);
  }

  @Test
  void aFileThatChangesBeforeATaskRunsAgainFailsTheRun() throws IOException {
    write("a.csv", "id,n\n" + rows(400, i -> "p" + i + "," + i));
    bothWays("a.csv", NODES);
    int[] phases = {0};
    cluster.beforeDelivery =
        () -> {
          if (++phases[0] == 2) {
            write("a.csv", "id,n\n" + rows(500, i -> "q" + i + "," + i));
          }
        };
    assertThat(run("late", cluster).failure()).asString().contains("changed while it was read");
    assertThat(folder.resolve("late")).doesNotExist();
  }

  private Report bothWays(String path, String rules) {
    write("m.yaml", "{maxRejects: '${LIMIT}', sources: [{path: '" + path + "', " + rules + "}]}");
    Report expected = run("one", null);
    assertThat(run("many", cluster))
        .usingRecursiveComparison()
        .ignoringFields("times")
        .isEqualTo(expected);
    return expected;
  }

  private Report run(String store, @Nullable Cluster on) {
    ImportRequest request =
        new ImportRequest(
            folder.resolve("m.yaml"),
            Map.of(),
            Map.of("LIMIT", "50%"),
            Map.of(),
            Set.of(),
            null,
            null,
            true,
            new ByteArrayInputStream(standardInput.getBytes(UTF_8)),
            "test");
    Path rejects = folder.resolve(store + "-rejects");
    try (Import job = Import.prepare(request);
        Transaction transaction = Store.at(folder.resolve(store)).begin(Duration.ZERO)) {
      return job.run(
          transaction, new ImportOptions(3, 0, false, false, rejects, Progress.SILENT), on);
    }
  }

  private static String rows(int count, IntFunction<String> row) {
    return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n", "", "\n"));
  }

  private void write(String name, String text) {
    try {
      Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
