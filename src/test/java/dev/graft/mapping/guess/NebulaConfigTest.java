package dev.graft.mapping.guess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graft.MappingGuess;
import dev.graft.graph.Edge;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NebulaConfigTest {
  @TempDir Path folder;

  @Test
  void convertsRulesAndCopiesNoSecret() throws IOException {
    Guessed.write(
        folder.resolve("in"),
        "p.csv",
        "1|Ann|_|1578770903|x\n2|Bob|4|2020-01-01T00:00:00|x\n3||5||x\n",
        "c.yaml",
        """
        client: {address: "db.invalid:1", password: hunter2}
        manager:
          hooks: {before: [{statements: ["CREATE USER u WITH PASSWORD 'hunter2'"]}]}
        sources:
          - path: ./p*.csv
            csv: {delimiter: "|"}
            tags:
              - name: person
                filter: {expr: 'Record[1] != "Bob" || Record[0] == "Record[9]"'}
                id: {concatItems: [p, 0, "1"]}
                props:
                  - {name: n, type: INT, index: 2, nullable: true, nullValue: _, defaultValue: 9}
                  - {name: at, type: TIMESTAMP, index: 3}
                  - {name: shape, type: GEOGRAPHY, index: 4}
            edges:
              - {name: e, src: {id: {index: 0}}, dst: {id: {index: 4}}, rank: {index: 0}}
        """);
    Guessed guessed = Guessed.of(folder, folder.resolve("in/c.yaml"));
    assertThat(guessed.nodes()).containsOnlyKeys("p11", "p31");
    assertThat(guessed.properties("p11")).containsEntry("person.n", 9L);
    assertThat(guessed.properties("p11").get("person.at")).hasToString("2020-01-11T19:28:23Z");
    assertThat(guessed.edges()).extracting(Edge::rank).containsExactlyInAnyOrder(1L, 2L, 3L);
    assertThat(guessed.text() + guessed.warnings()).doesNotContain("hunter2", "db.invalid");
    assertThat(guessed.warnings().toString()).contains("CREATE USER", "geography");
  }

  @Test
  void namesRemoteFilesAndFiltersThatItCannotCarryOver() throws IOException {
    Guessed.write(
        folder,
        "c.yaml",
        """
        sources:
          - s3: {endpoint: "s3.invalid", key: in/p.csv, accessKeySecret: hunter2}
            tags: [{name: t, mode: delete, id: {index: 0}, filter: {expr: "len(Record[0]) > 1"}}]
        """);
    MappingGuess guess = MappingGuess.of(List.of(folder.resolve("c.yaml")), folder);
    assertThat(guess.text()).contains("path: p.csv", "where: \"false\"").doesNotContain("hunter2");
    assertThat(guess.warnings().toString()).contains("fetch 'p.csv' from s3", "len(Record[0])");
  }

  @Test
  void refusesOtherYaml() throws IOException {
    Guessed.write(folder, "c.yaml", "sources: [{path: a.csv, edges: [{label: X}]}]");
    assertThatThrownBy(() -> MappingGuess.of(List.of(folder.resolve("c.yaml")), folder))
        .hasMessageContaining("not a nebula-importer v3 config");
  }
}
