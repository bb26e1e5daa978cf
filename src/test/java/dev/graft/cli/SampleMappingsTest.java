package dev.graft.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.Graft;
import dev.graft.Graph;
import dev.graft.ImportJob;
import dev.graft.graph.Counts;
import dev.graft.graph.Edge;
import dev.graft.graph.Report;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds each worked example in mappings/ to what its comment and the recipes promise. */
class SampleMappingsTest {
  @TempDir Path folder;

  private static ImportJob job(String name, String day) {
    return ImportJob.of(Path.of("mappings", name + ".yaml")).variable("DAY", day);
  }

  private Report run(String name, String day) {
    Report report = Graft.at(folder).run(job(name, day).force(true));
    assertThat(report.failure()).isNull();
    return report;
  }

  private Report bothDays(String name) {
    run(name, "1");
    return run(name, "2");
  }

  private Map<String, Object> properties(String id) {
    try (Graph graph = Graft.at(folder).read()) {
      return graph.node(id).orElseThrow().properties();
    }
  }

  private List<String> targets(String id) {
    try (Graph graph = Graft.at(folder).read()) {
      return graph.edgesOf(List.of(id)).filter(e -> e.from().equals(id)).map(Edge::to).toList();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"isles", "nightly-dump", "change-feed", "newest-wins", "counters", "order-lines"})
  void runningAgainIsSafeOnEitherDay(String name) {
    assertThat(Graft.checkFromNothing(job(name, "1")).passed()).isTrue();
    assertThat(run(name, "1").warnings()).isEmpty();
    assertThat(Graft.at(folder).check(job(name, "2")).passed()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"air-routes", "openflights", "ldbc-snb"})
  void theMappingsForPublicDataAreSound(String name) {
    String mapping = Path.of("mappings", name + ".yaml").toAbsolutePath().toString();
    assertThat(new Shell(folder).ok("check", mapping, "--mapping-only", "--var", "DATA=x").out())
        .endsWith("passed\n");
  }

  @Test
  void anUpsertMovesAHomeAndRemovesNothing() {
    Report second = bothDays("isles");
    assertThat(second.nodes()).isEqualTo(new Counts(1, 1, 0, 16));
    assertThat(second.edges()).isEqualTo(new Counts(2, 2, 0, 21));
    assertThat(targets("creature:bramblewick"))
        .contains("island:moth")
        .doesNotContain("island:fog");
    assertThat(properties("creature:murk")).containsEntry("name", "Old Murk");
  }

  @Test
  void aNightlyDumpIsMirrored() {
    Report second = bothDays("nightly-dump");
    assertThat(second.nodes()).isEqualTo(new Counts(1, 0, 1, 17));
    assertThat(second.edges()).isEqualTo(new Counts(2, 1, 3, 15));
    assertThat(second.fingerprint())
        .isEqualTo(Graft.checkFromNothing(job("nightly-dump", "2")).first().fingerprint());
  }

  @Test
  void aChangeFeedKeepsClearsAndDeletes() {
    assertThat(bothDays("change-feed").nodes()).isEqualTo(new Counts(0, 2, 1, 0));
    assertThat(properties("lighthouse:wick"))
        .isEqualTo(Map.of("name", "Old Wick", "colour", "white", "range", 22L));
    assertThat(properties("lighthouse:blink"))
        .isEqualTo(Map.of("name", "The Blinker", "range", 9L));
  }

  @Test
  void theNewestReadingWins() {
    bothDays("newest-wins");
    assertThat(properties("island:fog")).containsEntry("sky", "suspiciously clear");
    assertThat(properties("island:ember")).containsEntry("sky", "light ash");
  }

  @Test
  void eachLogCountsOnce() {
    bothDays("counters");
    assertThat(run("counters", "*").status()).isEqualTo(Report.Status.UNCHANGED);
    assertThat(properties("creature:bramblewick"))
        .containsEntry("sightings", 3L)
        .containsEntry("first_seen", Instant.parse("2025-03-01T07:12:00Z"))
        .containsEntry("last_seen", Instant.parse("2025-03-02T05:55:00Z"));
  }

  @Test
  void anOrderReplacesItsOwnLines() {
    assertThat(bothDays("order-lines").edges()).isEqualTo(new Counts(1, 1, 1, 0));
    assertThat(targets("order:101")).containsExactlyInAnyOrder("good:bottled-fog", "good:egg-cosy");
    assertThat(targets("order:102")).containsExactly("good:moth-lamp");
  }
}
