package dev.graft.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Does in-process what the manual shows without its output; {@link ManualIT} does the rest. */
class ManualTest {
  @TempDir Path folder;

  static List<String> pages() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("docs"))) {
      return files.map(Path::toString).filter(name -> name.endsWith(".md")).sorted().toList();
    }
  }

  @Test
  void theReadmeLinksToEveryPageAndToNothingMissing() throws IOException {
    assertThat(ManualPage.read("README.md").links())
        .containsAll(pages().stream().map(Path::of).toList())
        .allSatisfy(link -> assertThat(link).exists());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsToAFile(String page) throws IOException {
    assertThat(ManualPage.read(page).links()).allSatisfy(link -> assertThat(link).exists());
  }

  @ParameterizedTest
  @ValueSource(strings = {"docs/exports.md", "docs/init.md", "docs/neo4j.md", "docs/report.md"})
  void theCommandsThatNeedNoServerSucceed(String page) throws Exception {
    ManualPage.copySamplesTo(folder);
    Shell shell = new Shell(folder);
    List<String> calls =
        String.join("", ManualPage.read(page).blocks("sh"))
            .lines()
            .filter(line -> line.startsWith("graft ") && !line.startsWith("graft push "))
            .toList();
    assertThat(calls).isNotEmpty();
    for (String call : calls) {
      String[] commandAndFile = call.replaceAll("^graft | +#.*", "").split(" > ", 2);
      String printed = shell.ok(commandAndFile[0].split(" ")).out();
      if (commandAndFile.length == 2) {
        shell.write(commandAndFile[1], printed);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gql", "ngql"})
  void theStatementsRun(String dialect) throws IOException {
    String script = ManualPage.read("docs/" + dialect + ".md").blocks(dialect).get(0);
    Shell.Result result = new Shell(folder).ok("exec", "--dialect", dialect, "-e", script);
    assertThat(result.out()).contains("committed version 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/mapping.md"})
  void theMappingsAreSound(String page) throws IOException {
    Shell shell = new Shell(folder);
    assertThat(ManualPage.read(page).blocks("yaml"))
        .isNotEmpty()
        .allSatisfy(
            mapping ->
                shell.ok("check", shell.write("m.yaml", mapping).toString(), "--mapping-only"));
  }
}
