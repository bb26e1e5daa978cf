package dev.graft.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.cli.Shell;
import dev.graft.graph.Edge;
import dev.graft.graph.Entity;
import dev.graft.graph.Json;
import dev.graft.graph.Node;
import dev.graft.graph.Schema;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CsvExportTest {
  private final Path folder;
  private final Shell shell;

  CsvExportTest(@TempDir Path folder) {
    this.folder = folder;
    shell = new Shell(folder);
  }

  private Shell.Result export(List<? extends Entity> entities) {
    Graphs.commit(folder.resolve("store"), Schema.OPEN, entities);
    return shell.call("export", "--format", "csv", "--out", "out", "--sorted");
  }

  private void roundTrip(List<? extends Entity> entities) {
    assertThat(export(entities).err()).isEmpty();
    assertThat(
            shell
                .ok("plan", "out/mapping.yaml", "--store", "none", "--json")
                .json()
                .get("fingerprint"))
        .isEqualTo(shell.ok("stats", "--json").json().get("fingerprint"));
  }

  private static List<Node> nodesWith(Object... values) {
    return IntStream.range(0, values.length)
        .mapToObj(i -> new Node("n" + i, List.of("N"), Map.of("p", values[i])))
        .toList();
  }

  @Test
  void guardsWhatASpreadsheetWouldRunButNotNumbers() {
    roundTrip(
        List.of(
            new Node("=a", List.of("N"), Map.of("=x", "+1", "n", -1L)),
            new Node("b", List.of("N"), Map.of("=x", " @x")),
            new Node("c", List.of("N"), Map.of("=x", "'tis")),
            new Node("d", List.of("N"), Map.of("=x", "")),
            new Node("e", List.of("N"), Map.of("=x", "a;=1"))));

    assertThat(folder.resolve("out/N.csv"))
        .hasContent(
            """
            _id,_x,n
            "'=a","'+1",-1
            "b","' @x",
            "c","''tis",
            "d","",
            "e","a;=1",
            """);
  }

  @Test
  void listsThatJsonCanTellApartShareAFile() throws IOException {
    Object huge = new BigDecimal("123456789012345678901");
    roundTrip(
        nodesWith(
            List.of(),
            List.of(1L, 2L),
            List.of(1.5),
            Arrays.asList(1L, 1.0, "1", null, true, huge, Json.parse("{\"a\":1}")),
            List.of(List.of(1L), List.of("a", 2L))));

    assertThat(Staging.entries(folder.resolve("out"))).hasSize(3);
  }

  @Test
  void aListThatItCannotCarryIsAnErrorThatNamesIt() {
    Shell.Result result = export(nodesWith(List.of("a", LocalDate.EPOCH)));

    assertThat(result.exitCode()).isEqualTo(1);
    assertThat(result.err()).contains("node 'n0' has a list 'p'", "use gql");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void carriesEmptyIdsJsonNullAndLongNames() {
    String name = "n".repeat(2000);
    roundTrip(
        List.of(
            new Node("", List.of(), Map.of()),
            new Node(" ", List.of(), Map.of()),
            new Node("a", List.of(name), Map.of(name, Json.parse("null"))),
            new Edge(null, "L", "", "", 0, Map.of()),
            new Edge("", "L", "", " ", 0, Map.of())));
  }

  @Test
  void carriesAnEmptyGraph() {
    roundTrip(List.of());
  }

  @Test
  void entitiesWithNoPropertyInCommonDoNotMakeEndlessRows() throws IOException {
    roundTrip(
        IntStream.range(0, 1200)
            .mapToObj(i -> new Node("n" + i, List.of("N"), Map.of("p" + i, true)))
            .toList());

    assertThat(Staging.entries(folder.resolve("out"))).hasSize(2 + 3);
  }
}
