package dev.graft.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.cli.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RejectFilesTest {
  @TempDir Path folder;
  private Shell shell;
  private Path rejects;

  @BeforeEach
  void writeAMappingAndABadRow() {
    shell = new Shell(folder);
    rejects = folder.resolve("graft-rejects");
    shell.write(
        "m.yaml",
        """
        maxRejects: 100%
        sources: [{name: rows, path: "in/**/rows.csv", nodes: [{label: P, id: id, properties: {n: int}}]}]
        """);
    shell.write("in/rows.csv", "id,n\na,1\nb,two\n");
  }

  @Test
  void aCleanRunClearsAwayTheFilesOfTheRunBefore() {
    shell.ok("run", "m.yaml");
    assertThat(rejects.resolve("rows.csv")).hasContent("id,n\nb,two\n");

    shell.write("in/rows.csv", "id,n\na,1\n");
    shell.ok("run", "m.yaml");
    assertThat(rejects).isEmptyDirectory();
  }

  @Test
  void filesThatTheUserMadeOrMendedStay() {
    shell.write("graft-rejects/rejects.jsonl", "mine");
    shell.ok("run", "m.yaml");
    shell.write("graft-rejects/rows.csv", "id,n\nb,2\n");

    shell.ok("run", "m.yaml");

    assertThat(rejects.resolve("rejects.jsonl")).hasContent("mine");
    assertThat(rejects.resolve("rows.csv")).hasContent("id,n\nb,2\n");
    assertThat(rejects.resolve("rows-2.csv")).hasContent("id,n\nb,two\n");
    assertThat(rejects.resolve("rejects-2.jsonl")).content().hasLineCount(1).contains("two");
  }

  @Test
  void aRunDoesNotRemoveItsOwnInput() {
    shell.ok("run", "m.yaml");
    shell.ok("run", "m.yaml", "--input", "rows=graft-rejects/rows.csv");
    assertThat(rejects.resolve("rows.csv")).hasContent("id,n\nb,two\n");
    assertThat(rejects.resolve("rows-2.csv")).hasContent("id,n\nb,two\n");
  }

  @Test
  void everyRejectIsSavedInOrderThoughTheReportListsAThousand() throws IOException {
    String rows = IntStream.range(0, 3000).mapToObj(i -> i + ",x\n").collect(Collectors.joining());
    shell.write("in/more/rows.csv", "id,n\n" + rows);

    Shell.Result result = shell.ok("run", "m.yaml", "--json", "--memory", "1m", "--threads", "3");

    assertThat((List<?>) result.json().get("rejects")).hasSize(1000);
    assertThat(rejects.resolve("rows.csv")).hasContent("id,n\n" + rows);
    assertThat(rejects.resolve("rows-2.csv")).hasContent("id,n\nb,two\n");
    List<String> all = Files.readAllLines(rejects.resolve("rejects.jsonl"));
    assertThat(all).hasSize(3001);
    assertThat(all.get(2999)).startsWith("{\"file\":\"in/more/rows.csv\",\"line\":3001,");
  }

  @Test
  void aListThatAFullDiskCutShortStopsNoRun() {
    shell.write("graft-rejects/.graft-rejects", "0123 gr%C3%B");
    shell.ok("run", "m.yaml");
    assertThat(rejects.resolve("rows.csv")).hasContent("id,n\nb,two\n");
  }

  @Test
  void aRunThatCannotSaveItsRejectsCommitsNothing() {
    shell.write("graft-rejects", "a file where the folder should be");
    assertThat(shell.call("run", "m.yaml").exitCode()).isEqualTo(3);
    assertThat(shell.call("stats").err()).contains("no store");
  }

  @Test
  void standardInputTakesTheFormatOfItsSource() {
    shell.write("j.yaml", "sources: [{path: rows.jsonl, nodes: [{id: id}]}]");
    shell.pipe("{\"id\":1}\n{}\n", "run", "j.yaml", "--input", "rows=-");
    assertThat(rejects.resolve("stdin.jsonl")).hasContent("{}\n");
  }
}
