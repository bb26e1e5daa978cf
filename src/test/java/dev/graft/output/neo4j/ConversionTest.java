package dev.graft.output.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graft.graph.Edge;
import dev.graft.graph.Json;
import dev.graft.graph.Node;
import dev.graft.output.Warnings;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ConversionTest {
  private final Warnings warnings = new Warnings();
  private final Conversion conversion = new Conversion(warnings);

  private Object held(String name, Object value) {
    return conversion.of(new Node("n", List.of(), Map.of(name, value))).properties().get(name);
  }

  @Test
  void whatNeo4jHasGoesWithoutAWarning() {
    for (Object same : List.of("", 1L, 1.5, true, LocalDate.EPOCH, List.of(), List.of("a", "b"))) {
      assertThat(held("p", same)).isEqualTo(same);
    }
    assertThat(held("p", 0.1f)).isEqualTo(0.1);
    assertThat(held("p", List.of(Instant.EPOCH)))
        .isEqualTo(List.of(OffsetDateTime.parse("1970-01-01T00:00Z")));
    assertThat(warnings.list()).isEmpty();
  }

  @Test
  void whatItLacksBecomesExactTextWithAWarningThatNamesIt() {
    assertThat(held("price", new BigDecimal("12345678901234567890.10")))
        .isEqualTo("12345678901234567890.1");
    assertThat(held("prices", List.of(BigDecimal.ONE))).isEqualTo(List.of("1"));
    assertThat(held("doc", Json.parse("{\"a\": 1}"))).isEqualTo("{\"a\":1}");
    assertThat(held("mixed", List.of(1L, 1.5))).isEqualTo("[1,1.5]");
    assertThat(held("nested", List.of(List.of("a")))).isEqualTo("[[\"a\"]]");
    assertThat(held("holes", Arrays.asList(1L, null))).isEqualTo("[1,null]");
    assertThat(warnings.list())
        .zipSatisfy(
            List.of("price", "prices", "doc", "mixed", "nested", "holes"),
            (warning, name) -> assertThat(warning).contains("'" + name + "'", "text", "node 'n'"));
  }

  @Test
  void usersNamesStepAsideForGraftsOwn() {
    Map<String, Object> properties = Map.of("_id", 1L, "__id", 2L, "_rank", 3L, "_idx", 4L);
    assertThat(conversion.of(new Node("n", List.of("A", "Graft"), properties)))
        .isEqualTo(
            new Node("n", List.of("A"), Map.of("__id", 1L, "___id", 2L, "_rank", 3L, "_idx", 4L)));
    assertThat(conversion.of(new Edge("e", "T", "a", "b", 0, properties)).properties())
        .isEqualTo(Map.of("__id", 1L, "___id", 2L, "__rank", 3L, "_idx", 4L));
    assertThat(String.join("\n", warnings.list()))
        .contains("label 'Graft'", "'_id' is named '__id'", "'_rank' is named '__rank'");
  }

  @Test
  void namesThatCannotGoAreErrors() {
    assertThatThrownBy(() -> held("a\0", 1L)).hasMessageContainingAll("'a\\x00'", "NUL");
    assertThatThrownBy(() -> held("", 1L)).hasMessageContaining("empty");
    assertThatThrownBy(() -> held("x".repeat(16_384), 1L)).hasMessageContaining("16,383");
    assertThatThrownBy(() -> conversion.of(new Node("n", List.of("GraftMarker"), Map.of())))
        .hasMessageContaining("'GraftMarker'");
  }

  @Test
  void namesAndTextCannotEndTheirQuotes() {
    assertThat(CypherText.name("a`b\\u0060\n")).isEqualTo("`a``b\\u005cu0060\\u000a`");
    assertThat(CypherText.literal(new StringBuilder(), List.of("'\\u0027;\n", LocalDate.EPOCH)))
        .hasToString("['\\'\\\\u0027;\\u000a', date('1970-01-01')]");
  }
}
