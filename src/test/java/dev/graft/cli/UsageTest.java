package dev.graft.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.graph.Code;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine.Model.OptionSpec;

class UsageTest {
  @TempDir Path folder;

  static List<String> commands() {
    return Commands.names();
  }

  private Shell shell() {
    return new Shell(folder);
  }

  @ParameterizedTest
  @MethodSource("commands")
  void aCommandIsInTheOverviewAndHasHelpWithExamples(String name) {
    assertThat(shell().ok("--help").out()).containsPattern("\n  " + name + " +\\w");
    Shell.Result help = shell().ok(name, "--help");
    assertThat(help.out()).contains("Usage: graft " + name, "Examples:", "--store");
    assertThat(help.err()).isEmpty();
    assertThat(shell().ok("help", name)).isEqualTo(help);
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyOptionIsInTheManualAndInTheCompletion(String name) throws IOException {
    List<String> options =
        Commands.parser(name).getCommandSpec().options().stream()
            .map(OptionSpec::longestName)
            .toList();
    assertThat(Files.readString(Path.of("docs/commands.md")))
        .contains("`" + name)
        .contains(options);
    assertThat(shell().ok("completion").out()).contains("_picocli_graft_" + name).contains(options);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          rnu m.yaml                     | did you mean 'run'?
          run                            | MAPPING
          run m.yaml --thread 2          | did you mean '--threads'?
          run m.yaml --threads 0         | a whole number from 1
          run m.yaml --memory lots       | such as 256m
          run m.yaml --wait soon         | such as 30s
          run m.yaml --max-rejects some  | a count or a percentage
          run m.yaml --var DAY           | NAME=VALUE
          run m.yaml n.yaml              | 'n.yaml' is one argument too many
          check m.yaml --expect abc      | 32 hex digits
          export --format cvs            | csv
          stats --format dot             | mermaid
          stats --at yesterday           | a whole number
          get                            | ID
          --store somewhere              | names no command
          """)
  void aWrongCallSaysWhatIsRightAndLeavesNothingBehind(String call, String advice) {
    Shell.Result result = shell().call((call + " --json").split(" "));
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).startsWith("error[usage]: ").contains(advice).hasLineCount(1);
    Map<?, ?> want =
        Map.of("status", "failed", "error", Map.of("code", "usage", "message", "~" + advice));
    assertThat(JsonPattern.matches(want, result.json(), false)).as(result.out()).isTrue();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void noArgumentsShowTheOverviewAsAnError() {
    Shell.Result result = shell().call();
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains("Commands:");
  }

  @Test
  void theVersionNamesTheRelease() {
    assertThat(shell().ok("--version").out()).matches("graft \\S+\n");
  }

  @Test
  void onlyVerboseShowsAStackTrace() {
    assertThat(shell().call("stats").err()).contains("error[no-store]").doesNotContain("\tat ");
    assertThat(shell().call("stats", "--verbose").err()).contains("\tat dev.graft");
  }

  @Test
  void runningOutOfMemoryIsToldPlainlyEvenFromAnotherThread() {
    assertThat(Failures.explain(new IllegalStateException(new OutOfMemoryError())))
        .matches(failure -> failure.code() == Code.IO && failure.message().contains("--memory"));
  }

  @ParameterizedTest
  @CsvSource({"512, 512", "64k, 65536", "256m, 268435456", "1.5GiB, 1610612736", "2GB, 2147483648"})
  void sizesAreInPowersOf1024(String text, long bytes) {
    assertThat(new Converters.Size().convert(text)).isEqualTo(bytes);
  }

  @ParameterizedTest
  @CsvSource({"30, PT30S", "250ms, PT0.25S", "1.5m, PT90S", "2h, PT2H"})
  void timesHaveUnits(String text, Duration duration) {
    assertThat(new Converters.Span().convert(text)).isEqualTo(duration);
  }

  @Test
  void tablesAlignWideCharactersAndSpellOutControlCharacters() {
    assertThat(new Table().row("label", "count").row("東京", 1200L).row("a\033b", 7L).lines(""))
        .containsExactly("label   count", "東京    1,200", "a\\x1bb      7");
  }
}
