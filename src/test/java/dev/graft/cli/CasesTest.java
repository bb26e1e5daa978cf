package dev.graft.cli;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CasesTest {
  @TempDir Path folder;

  static List<Path> cases() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/test/resources/cases"))) {
      return files.filter(file -> file.toString().endsWith(".case")).sorted().toList();
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void holds(Path file) throws IOException {
    new CasePlayer(folder).play(file);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exit 1",
        "json {\"version\":1.0}",
        "json {\"status\":\"~failed\"}",
        "json {\"warnings\":[\"*\"]}",
        "says nothing of the kind",
        "same-fingerprint",
        "--- graph",
        "--- graph\n{\"id\":\"a\",\"labels\":[\"Q\"]}"
      })
  void thePlayerNoticesWhatDoesNotHold(String check) throws IOException {
    String text =
        """
        --- file m.yaml
        sources: [{path: rows.csv, nodes: [{label: P, id: id}]}]
        --- file rows.csv
        id
        a
        --- graft run m.yaml --json
        """;
    new CasePlayer(folder.resolve("sound")).play(Files.writeString(folder.resolve("a"), text));
    Path wrong = Files.writeString(folder.resolve("b"), text + check);
    assertThatThrownBy(() -> new CasePlayer(folder.resolve("wrong")).play(wrong))
        .isInstanceOf(AssertionError.class);
  }
}
