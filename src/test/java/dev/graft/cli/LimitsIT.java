package dev.graft.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Input at and past the limits, through the real command with a heap of 256 MB. */
class LimitsIT {
  private static final String TOOLS =
      """
      export GRAFT_JAVA_OPTS=-Xmx256m
      mib() { head -c $(($1 << 20)) /dev/zero | tr '\\0' "${2:-x}"; }
      endless() { mib 8 | gzip -1 > part; for i in $(seq 300); do cat part; done; }
      load() {
        echo "sources: [{path: $1, nodes: [{label: P, id: id, properties: ['*']}]}]" > m.yaml
        "$GRAFT" run m.yaml
      }
      """;

  @TempDir Path folder;

  private Shell.Result sh(String script) throws Exception {
    Shell.Result result = Launcher.sh(folder, TOOLS + script);
    assertThat(result.err()).doesNotContain("\tat ", "Exception");
    return result;
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " # ",
      quoteCharacter = '`',
      textBlock =
          """
          a.csv # mib 80 # a.csv:1: a row is longer than the limit of 64 MiB
          a.csv # echo id; mib 17 # a.csv:2: a cell is longer than the limit of 16 MiB
          a.csv # printf id,; seq -s, 10000 # a.csv:1: a row has more than the limit of 10,000 columns
          a.csv # echo id | gzip; endless # a.csv:2: a row is longer than the limit of 64 MiB
          a.json # printf '[{"id": "' | gzip; endless # a.json:1: a row is longer than the limit of 64 MiB
          a.jsonl # printf '{"id": '; mib 1 [ # a.jsonl:1: the JSON is nested deeper than the limit of 200
          """)
  void aPassedLimitIsNamed(String file, String content, String message) throws Exception {
    Shell.Result result = sh("{ " + content + "; } > " + file + "; load " + file);
    assertThat(result.err()).contains("error[bad-file]: " + message);
    assertThat(result.exitCode()).isEqualTo(1);
  }

  @Test
  void anAliasBombIsRefused() throws Exception {
    Shell.Result result =
        sh(
            """
            echo 'a0: &a0 [x, x]' > m.yaml
            for i in $(seq 40); do echo "a$i: &a$i [*a$((i - 1)), *a$((i - 1))]"; done >> m.yaml
            "$GRAFT" run m.yaml
            """);
    assertThat(result.err()).contains("error[bad-mapping]", "4 MiB");
    assertThat(result.exitCode()).isEqualTo(2);
  }

  @Test
  void theLongestCellLoads() throws Exception {
    Shell.Result result =
        sh(
            """
            { echo id,a; printf 1,; mib 16; } > a.csv
            load a.csv >&2
            "$GRAFT" export | tr -cd x | wc -c
            """);
    assertThat(result.out().strip()).as(result.err()).isEqualTo(String.valueOf(16 << 20));
  }

  @Test
  void aRowTooLargeForTheHeapNamesTheCureThatLoadsIt() throws Exception {
    Shell.Result result =
        sh(
            """
            { echo id,a,b,c,d; printf 1; for i in 1 2 3 4; do printf ,; mib 15; done; } > a.csv
            load a.csv || GRAFT_JAVA_OPTS=-Xmx2g
            load a.csv
            """);
    assertThat(result.err()).contains("out of memory", "GRAFT_JAVA_OPTS=-Xmx");
    assertThat(result.out()).contains("committed version 1: 1 row");
  }
}
