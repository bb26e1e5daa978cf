package dev.graft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graft.graph.Code;
import dev.graft.graph.Counts;
import dev.graft.graph.Edge;
import dev.graft.graph.GraftException;
import dev.graft.graph.Json;
import dev.graft.graph.Node;
import dev.graft.graph.Report;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GraphWriterTest {
  private static final Edge KNOWS = new Edge(null, "KNOWS", "ada", "bo", 0, Map.of());

  @TempDir Path folder;

  private static Node person(String id, Map<String, Object> properties) {
    return new Node(id, List.of("Person"), properties);
  }

  @Test
  void readsSeeTheWritesAndTheCommitCountsTheirNetEffect() {
    try (GraphWriter writer = Graft.at(folder).write()) {
      writer.insert(person("ada", Map.of("age", 36))).upsert(person("ada", Map.of("city", "Bath")));
      writer.overwrite(person("bo", Map.of())).insertIfAbsent(person("bo", Map.of("x", 1)));
      writer.upsert(KNOWS).upsert(person("cy", Map.of()));
      writer.upsert(new Edge("e", "KNOWS", "cy", "ada", 0, Map.of())).deleteNode("cy");
      assertThat(writer.node("ada")).contains(person("ada", Map.of("age", 36L, "city", "Bath")));
      assertThat(writer.edge("e")).isEmpty();
      assertThat(writer.edgesOf("ada")).containsExactly(KNOWS);
      Report report = writer.commit();
      assertThat(report.nodes()).isEqualTo(new Counts(2, 0, 0, 0));
      assertThat(report.edges()).isEqualTo(new Counts(1, 0, 0, 0));
      assertThatThrownBy(() -> writer.node("ada")).hasMessageContaining("committed or closed");
    }
    try (Graph graph = Graft.at(folder).read()) {
      assertThat(graph.node("bo")).contains(person("bo", Map.of()));
      assertThat(graph.edges()).containsExactly(KNOWS);
    }
  }

  @Test
  void aRefusedWriteChangesNothingAndTheWriterGoesOn() {
    try (GraphWriter writer = Graft.at(folder).write()) {
      writer.insert(person("ada", Map.of()));
      refused(() -> writer.insert(person("ada", Map.of("x", 1))), Code.DUPLICATE);
      refused(() -> writer.update(person("bo", Map.of())), Code.NOT_FOUND);
      refused(() -> writer.upsert(KNOWS), Code.DANGLING);
      refused(() -> writer.upsert(person("bo", Map.of("x", Double.NaN))), Code.BAD_VALUE);
      refused(() -> writer.upsert(person("bo", Map.of("x", folder))), Code.BAD_VALUE);
      refused(() -> Graft.at(folder).write().close(), Code.LOCKED);
      assertThat(writer.allowDangling(true).upsert(KNOWS).edge("ada", "KNOWS", 0, "bo"))
          .isPresent();
      Report report = writer.deleteEdge(KNOWS).commit();
      assertThat(report.nodes().created()).isEqualTo(1);
      assertThat(report.edges()).isEqualTo(Counts.NONE);
    }
  }

  @Test
  void aValueThatNoFileCouldHoldIsRefusedAndJsonIsMadeCanonical() {
    String half = "🌱".substring(0, 1);
    List<Object> unfit =
        List.of(
            half,
            List.of(half),
            new Json("{"),
            Instant.MAX,
            LocalDate.MIN,
            LocalDateTime.MAX,
            new BigDecimal("1e99999"));
    try (GraphWriter writer = Graft.at(folder).write()) {
      for (Object value : unfit) {
        refused(() -> writer.upsert(person("ada", Map.of("x", value))), Code.BAD_VALUE);
      }
      refused(() -> writer.upsert(person(half, Map.of())), Code.BAD_VALUE);
      refused(() -> writer.deleteNode(half), Code.BAD_VALUE);
      writer.upsert(person("🌱", Map.of("x", new Json("{ \"b\": 1, \"a\": 2 }"))));
      assertThat(writer.node("🌱"))
          .contains(person("🌱", Map.of("x", new Json("{\"a\":2,\"b\":1}"))));
      assertThat(writer.commit().nodes().created()).isEqualTo(1);
    }
  }

  @Test
  void closingWithoutACommitLeavesNoStore() {
    try (GraphWriter writer = Graft.at(folder).write()) {
      writer.upsert(person("ada", Map.of()));
    }
    refused(() -> Graft.at(folder).read().close(), Code.NO_STORE);
  }

  private static void refused(Runnable call, Code code) {
    assertThatThrownBy(call::run)
        .isInstanceOfSatisfying(GraftException.class, e -> assertThat(e.code()).isEqualTo(code));
  }
}
