package dev.graft.output.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.cli.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  private final Path folder;
  private final Shell shell;

  ReportTest(@TempDir Path folder) {
    this.folder = folder;
    shell = new Shell(folder);
    shell.write(
        "m.yaml",
        """
        sources:
          - path: people.json
            nodes: [{label: "<i>%s", id: id, properties: {age: int}}]
            edges: [{label: KNOWS, from: id, to: id}]
        """);
    shell.write("people.json", "[{\"id\":\"a\",\"age\":3},{\"id\":\"b\",\"age\":\"<b>\"}]");
  }

  private String page() throws IOException {
    return Files.readString(folder.resolve("r.html"));
  }

  @Test
  void aRunShowsItsGraphItsChangesAndTheVeryRowThatWasRejected() throws IOException {
    shell.ok("run", "m.yaml", "--max-rejects", "2", "--report", "r.html");

    assertThat(page())
        .contains("Version 1 changed 1 node and 1 edge", "&lt;i&gt;%s</text>", "↻ KNOWS")
        .contains("<code>age</code> <span class=\"created\">1 added", "Where the time went")
        .contains("<code>bad-value</code> 1 reject", "<code>dangling</code> 1 reject")
        .contains("<pre>{&quot;id&quot;:&quot;b&quot;,&quot;age&quot;:&quot;&lt;b&gt;&quot;}\n")
        .doesNotContain("<i>%s", "&quot;a&quot;");
  }

  @Test
  void aPlanShowsTheGraphThatWouldBe() throws IOException {
    shell.ok("plan", "m.yaml", "--max-rejects", "2", "--report", "r.html");

    assertThat(page()).contains("A run would change 1 node", "The graph as it would be", "<pre>");
    assertThat(folder.resolve("store")).doesNotExist();
  }

  @Test
  void aFailureHasAPageWhetherTheDataOrTheMappingIsAtFault() throws IOException {
    assertThat(shell.call("run", "m.yaml", "--report", "r.html").exitCode()).isEqualTo(1);
    assertThat(page())
        .contains("The run failed", "too-many-rejects", "<pre>")
        .doesNotContain("<svg");

    shell.write("m.yaml", "sourcse: []");
    assertThat(shell.call("plan", "m.yaml", "--report", "r.html").exitCode()).isEqualTo(2);
    assertThat(page()).contains("The plan failed", "bad-mapping", "m.yaml:1");
  }

  @Test
  void aConflictMayEndInAClearedValue() throws IOException {
    shell.write("people.json", "[{\"id\":\"a\",\"age\":3},\n{\"id\":\"a\",\"age\":null}]");
    shell.ok("run", "m.yaml", "--report", "r.html");

    assertThat(page()).contains("<code>null</code> <span class=\"note\">people.json:2");
  }

  @Test
  void aRunThatIsUpToDateStillShowsTheGraph() throws IOException {
    shell.write("people.json", "[{\"id\":\"a\",\"age\":3}]");
    shell.ok("run", "m.yaml");
    shell.ok("run", "m.yaml", "--report", "r.html");

    assertThat(page()).contains("up-to-date", "1 node and 1 edge");
  }

  @Test
  void aPathThatCannotTakeThePageStopsTheRunBeforeItCommits() {
    Shell.Result below =
        shell.call("run", "m.yaml", "--max-rejects", "2", "--report", "m.yaml/r.html");
    Shell.Result input =
        shell.call("run", "m.yaml", "--max-rejects", "2", "--report", "people.json");

    assertThat(below.exitCode()).isEqualTo(3);
    assertThat(below.err()).contains("cannot write the report");
    assertThat(input.exitCode()).isEqualTo(2);
    assertThat(folder.resolve("people.json")).content().startsWith("[{");
    assertThat(folder.resolve("store")).doesNotExist();
  }
}
