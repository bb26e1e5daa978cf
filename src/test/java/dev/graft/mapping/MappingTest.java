package dev.graft.mapping;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graft.graph.Code;
import dev.graft.graph.GraftException;
import dev.graft.graph.Schema;
import dev.graft.write.WriteRule;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MappingTest {
  private static final Schema STORED =
      Mapped.mapping("graph: {model: typed, nodes: {U: {a: int, b: {type: int, default: 1}}}}")
          .schemaOver(null);

  private static Mapping withVariables(String yaml, Map<String, String> variables) {
    return Mapping.parse(
        yaml.getBytes(UTF_8), Path.of("m.yaml"), variables, Map.of("A", "env", "B", "b"));
  }

  @ParameterizedTest
  @MethodSource("dev.graft.mapping.Mistakes#all")
  void aMistakeHasItsLineAndItsCure(Mistakes.Mistake mistake) {
    assertThatExceptionOfType(GraftException.class)
        .isThrownBy(() -> new Mapped(Mapped.mapping(mistake.yaml())))
        .withMessageStartingWith("m.yaml:2: ")
        .withMessageContaining(mistake.message())
        .matches(e -> e.code() == Code.BAD_MAPPING);
  }

  @Test
  void aVariableIsTextAndNeverYaml() {
    Mapping mapping =
        withVariables(
            "sources: [{path: ['${A}', '${B}/${C:-c}', '$${A}', '${E:-e}'], nodes: [{id: id}]}]",
            Map.of("A", "x, y]: ${B}", "E", ""));
    assertThat(mapping.sources().get(0).paths()).containsExactly("x, y]: ${B}", "b/c", "${A}", "e");
  }

  @Test
  void theDigestFollowsVariablesButNotComments() {
    String yaml = "sources: [{path: '${A}', nodes: [{id: id}]}]";
    assertThat(withVariables(yaml, Map.of()).digest())
        .isEqualTo(withVariables("# note\n" + yaml, Map.of("UNUSED", "1")).digest())
        .isNotEqualTo(withVariables(yaml, Map.of("A", "other")).digest());
  }

  @Test
  void defaultsReachSourcesThatDoNotSetThem() {
    Mapping mapping =
        Mapped.mapping(
            """
            defaults: {delimiter: tab, nullValues: ['\\N', NULL], maxRejects: 1%}
            sources:
              - {path: in/people.csv.gz, nodes: [{id: "{a}:{b}", where: row.c = 'x'}]}
              - {path: b.jsonl, nullValues: [], nodes: [{id: id}]}
            """);
    Source first = mapping.sources().get(0);
    assertThat(first.name()).isEqualTo("people");
    assertThat(first.wantedColumns()).containsExactly("a", "b", "c");
    assertThat(first.options().delimiter()).isEqualTo("\t");
    assertThat(first.options().nullValues()).containsExactly("\\N", "NULL");
    assertThat(first.maxRejects()).hasToString("1%");
    assertThat(mapping.sources().get(1).options().nullValues()).isEmpty();
  }

  @Test
  void aSchemaGrowsAndKeepsWhatIsLeftOut() {
    Schema grown =
        Mapped.mapping("graph: {nodes: {U: {c: date, a: int64}, V: {d: {type: int, notNull: on}}}}")
            .schemaOver(STORED);
    assertThat(grown.model()).isEqualTo(Schema.Model.TYPED);
    assertThat(grown.nodes()).containsOnlyKeys("U", "V");
    assertThat(grown.nodes().getOrDefault("U", Map.of()).keySet()).containsExactly("a", "b", "c");
    assertThat(Mapped.mapping("sources: []").schemaOver(STORED)).isEqualTo(STORED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          model: tagged                             | is tagged here, but typed in the store
          idType: int                               | is int here, but string in the store
          edgeIds: false                            | is false here, but true in the store
          edgeKey: k                                | but null in the store
          nodes: {U: {a: int32}}                    | has type int32 here, but int in the store
          nodes: {U: {a: {type: int, notNull: yes}}} | has notNull: true here
          nodes: {U: {b: {type: int, default: 2}}}  | but the default '1' in the store
          nodes: {U: {b: int}}                      | has no default here
          nodes: {U: {c: {type: int, notNull: yes}}} | is new and notNull
          """)
  void anyOtherDifferenceIsNamed(String graph, String message) {
    assertThatThrownBy(() -> Mapped.mapping("graph: {" + graph + "}").schemaOver(STORED))
        .hasMessageContaining(message);
  }

  @Test
  void typedLabelsFromDataShareAWriteRuleSoThatItemsKeepTheirOrder() {
    Mapping mapping =
        Mapped.mapping(
            """
            graph: {model: typed, nodes: {A: {}, B: {}}}
            sources: [{path: a, nodes: [{each: kinds, label: {column: $item}, id: id}]}]
            """);
    assertThat(new Mapped(mapping).plan.rules()).hasSize(1);
  }

  @Test
  void anEndlessPathIsRefused() {
    String yaml = "sources: [{path: a.json, nodes: [{id: " + "a.".repeat(20_000) + "}]}]";
    assertThatThrownBy(() -> Mapped.mapping(yaml)).hasMessageContaining("1,000 parts");
  }

  @Test
  void thePlanTellsWhatEachRuleCanWrite() {
    ImportPlan plan =
        new Mapped(
                Mapped.mapping(
                    """
                    graph: {model: tagged, nodes: {A: {}, B: {}}, edges: {E: {}}}
                    sources:
                      - {path: a, nodes: [{label: {column: k}, id: id, once: x}]}
                      - path: b
                        edges: [{label: E, from: a, to: b, prune: from}]
                        nodes: [{label: A, id: id, mode: delete}]
                    """))
            .plan;
    assertThat(plan.rules()).map(WriteRule::index).containsExactly(0, 1, 2, 3, 4);
    assertThat(plan.info(2).once()).isEqualTo("x");
    assertThat(plan.info(2).canWrite(false, "B")).isTrue();
    assertThat(plan.info(3).canWrite(false, "A")).isFalse();
    assertThat(plan.info(4).canWrite(true, "E")).isTrue();
    assertThat(plan.info(4).source()).isEqualTo(1);
    assertThat(plan.prunes())
        .singleElement()
        .matches(prune -> prune.fromOnly() && prune.line() == 5);
  }
}
