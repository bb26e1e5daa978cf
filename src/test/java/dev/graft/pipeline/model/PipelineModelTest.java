package dev.graft.pipeline.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.graph.Code;
import dev.graft.graph.Edge;
import dev.graft.graph.Node;
import dev.graft.graph.Progress;
import dev.graft.graph.Report;
import dev.graft.pipeline.Cluster;
import dev.graft.pipeline.Import;
import dev.graft.pipeline.ImportOptions;
import dev.graft.pipeline.ImportRequest;
import dev.graft.pipeline.Requests;
import dev.graft.pipeline.StutteringCluster;
import dev.graft.pipeline.model.PlainRun.Graph;
import dev.graft.pipeline.model.Scenario.Rule;
import dev.graft.pipeline.model.Scenario.Source;
import dev.graft.store.Snapshot;
import dev.graft.store.Store;
import dev.graft.store.Transaction;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the whole pipeline to {@link PlainRun}. {@code -Dgraft.seeds=N} plays more scenarios. */
class PipelineModelTest {
  /** Chunks are then a few rows long, so the ring wraps often, and every partition spills. */
  private static final long TINY_MEMORY = 32 << 10;

  private record Machine(int threads, long memory, @Nullable Cluster cluster) {}

  private static final List<Machine> MACHINES =
      List.of(
          new Machine(1, 0, null),
          new Machine(2, TINY_MEMORY, null),
          new Machine(3, TINY_MEMORY, new StutteringCluster()),
          new Machine(7, 4 << 20, null));

  @TempDir Path folder;

  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("graft.seeds", 60));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void runsGiveWhatOneWriteAtATimeGives(long seed) throws IOException {
    Scenario scenario = Scenarios.draw(seed);
    Store store = Store.at(folder.resolve("store"));
    Graph graph = Graph.empty();
    int turn = (int) (seed / 3);
    for (List<Source> sources : scenario.runs()) {
      Path mapping = ScenarioFiles.write(scenario, sources, folder);
      PlainRun expected = new PlainRun(scenario, sources, graph);

      Report plan = run(mapping, store.beginScratch(), machine(turn + 1));
      Report report = run(mapping, store.begin(Duration.ZERO), machine(turn++));

      assertThat(plan.failure()).isEqualTo(report.failure());
      if (expected.clashed) {
        assertThat(report.failure()).extracting("code").isEqualTo(Code.ID_CLASH);
      } else {
        assertAsExpected(report, expected, sources);
        assertThat(plan)
            .usingRecursiveComparison()
            .ignoringFields("status", "version", "times")
            .isEqualTo(report);
        graph = expected.after;
      }
      assertThat(read(store)).isEqualTo(graph);
      if (report.failure() == null && report.rejected() == 0 && isRepeatable(sources)) {
        Report again = run(mapping, store.begin(Duration.ZERO), machine(turn));
        assertThat(again.status()).isEqualTo(Report.Status.UNCHANGED);
      }
    }
    if (store.exists()) {
      store.verify();
    }
  }

  private static void assertAsExpected(Report report, PlainRun expected, List<Source> sources) {
    List<String> rejects = expected.rejects();
    assertThat(report.failure()).isNull();
    assertThat(
            report.rejects().stream()
                .map(each -> each.file() + ":" + each.line() + " " + each.code())
                .toList())
        .isEqualTo(rejects.subList(0, Math.min(rejects.size(), Report.MOST_LISTED)));
    assertThat(report.rejected()).isEqualTo(rejects.size());
    assertThat(report.skipped()).isEqualTo(expected.skipped);
    assertThat(report.rows())
        .isEqualTo(sources.stream().mapToLong(source -> source.rows().size()).sum());
    assertThat(report.nodes()).isEqualTo(expected.nodeCounts());
    assertThat(report.edges()).isEqualTo(expected.edgeCounts());
  }

  private static boolean isRepeatable(List<Source> sources) {
    return sources.stream().flatMap(source -> source.rules().stream()).allMatch(Rule::repeatable);
  }

  private static Machine machine(int turn) {
    return MACHINES.get(turn % MACHINES.size());
  }

  private static Report run(Path mapping, Transaction transaction, Machine machine) {
    ImportRequest request = Requests.of(mapping);
    try (transaction;
        Import job = Import.prepare(request)) {
      return job.run(
          transaction,
          new ImportOptions(
              machine.threads(), machine.memory(), true, false, null, Progress.SILENT),
          machine.cluster());
    }
  }

  private static Graph read(Store store) {
    Graph graph = Graph.empty();
    try (Snapshot snapshot = store.exists() ? store.read() : Snapshot.empty()) {
      for (Node node : snapshot.nodes()) {
        graph
            .nodes()
            .put(node.id(), new Thing(new HashSet<>(node.labels()), "", "", node.properties()));
      }
      for (Edge edge : snapshot.edges()) {
        String key =
            String.join(" ", edge.from(), edge.label(), Long.toString(edge.rank()), edge.to());
        Thing thing = new Thing(Set.of(edge.label()), edge.from(), edge.to(), edge.properties());
        graph.edges().put(edge.id() == null ? key : edge.id(), thing);
      }
    }
    return graph;
  }
}
