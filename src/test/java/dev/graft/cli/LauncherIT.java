package dev.graft.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LauncherIT {
  private static final String MANY_ROWS =
      """
      echo 'sources: [{path: rows.csv, nodes: [{label: P, id: id}]}]' > m.yaml
      { echo id; seq 50000; } > rows.csv
      """;

  @TempDir Path folder;

  /** Runs a script that must succeed with nothing on standard error. */
  private String quietly(String script) throws IOException, InterruptedException {
    Shell.Result result = Launcher.sh(folder, script);
    assertThat(result.err()).isEmpty();
    assertThat(result.exitCode()).as(result.out()).isZero();
    return result.out();
  }

  @Test
  void theJarRunsWithNoFlags() throws Exception {
    assertThat(
            quietly("java -jar \"$PROJECT/target/graft.jar\" run \"$PROJECT/mappings/isles.yaml\""))
        .startsWith("committed version 1: 32 rows");
    assertThat(quietly("\"$GRAFT\" --version")).matches("graft \\d+\\.\\d+\\.\\d+\n");
  }

  @Test
  void theJarHoldsNothingThatCallsHome() throws IOException {
    try (ZipFile jar = new ZipFile("target/graft.jar")) {
      List<String> names = jar.stream().map(ZipEntry::getName).toList();
      assertThat(names).anyMatch(name -> name.startsWith("net/openhft/chronicle/map/"));
      assertThat(names)
          .noneMatch(name -> name.startsWith("net/openhft/chronicle/analytics/"))
          .noneMatch(name -> name.contains("chronicle-analytics"));
    }
  }

  @Test
  void aReleaseRunsThroughLinksAndSpacesWithNamesOutsideAscii() throws Exception {
    String out =
        quietly(
            """
            mkdir 'my tools' bin
            cp "$GRAFT" "$PROJECT/target/graft.jar" 'my tools'
            ln -s '../my tools/graft' bin/first
            ln -s "$PWD/bin/first" second
            printf 'id\\nØ東\\n' > größe.csv
            echo 'sources: [{path: größe.csv, nodes: [{label: P, id: id}]}]' > ü.yaml
            ./second run ü.yaml --store läger --quiet
            ./second get Ø東 --why --store läger
            test -s my*/graft-*.jsa
            rm -r läger größe.csv ü.yaml
            """);
    assertThat(out).contains("node Ø東 :P", "größe.csv:2");
  }

  @Test
  void aStaleJarIsBuiltOnceAlsoWhenTwoStartTogether() throws Exception {
    Shell.Result result =
        Launcher.sh(
            folder,
            """
            mkdir -p bin src/main src/build
            cp "$GRAFT" . && : > pom.xml
            cat > bin/mvn <<'END'
            #!/bin/sh
            echo built >> builds; echo noise; echo half > target/graft.jar; sleep 1
            cp "$PROJECT/target/graft.jar" target
            END
            cat > bin/java <<'END'
            #!/bin/sh
            cmp "$PROJECT/target/graft.jar" target/graft.jar && echo whole
            END
            chmod +x bin/*
            unset JAVA_HOME; PATH=$PWD/bin:$PATH
            ./graft & ./graft; wait
            ./graft; wc -l < builds
            touch src/main/Edited.java
            ./graft; wc -l < builds
            """);
    assertThat(result.lines()).containsExactly("whole", "whole", "whole", "1", "whole", "2");
  }

  @Test
  void aClosedPipeEndsQuietly() throws Exception {
    String out =
        quietly(
            MANY_ROWS
                + """
                "$GRAFT" run m.yaml --quiet
                for command in export diff; do
                  { "$GRAFT" $command; echo $? >> codes; } | head -n 1
                done
                cat codes
                """);
    assertThat(out).hasLineCount(4).endsWith("0\n0\n");
  }

  @Test
  void anOutputThatCannotBeWrittenIsAnError() throws Exception {
    Shell.Result result =
        Launcher.sh(folder, MANY_ROWS + "\"$GRAFT\" run m.yaml -q; \"$GRAFT\" export 1< m.yaml");
    assertThat(result.exitCode()).isEqualTo(3);
    assertThat(result.err()).startsWith("error[io]: standard output").hasLineCount(1);
  }

  @Test
  void sigtermEndsARunAndLeavesNoStore() throws Exception {
    Shell.Result result =
        Launcher.sh(
            folder,
            """
            echo 'sources: [{path: rows.csv, nodes: [{label: P, id: id}]}]' > m.yaml
            { echo id; seq 5000000; } > rows.csv
            "$GRAFT" run m.yaml & pid=$!
            until [ -d graft-store ]; do kill -0 $pid; sleep 0.01; done
            kill $pid; wait $pid
            """);
    assertThat(result.exitCode()).isEqualTo(143);
    assertThat(result.err()).startsWith("error[interrupted]").doesNotContain("\tat ");
    assertThat(Files.exists(folder.resolve("graft-store"))).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"-", "pipe"})
  void sigtermEndsAWaitForAPipeAndRemovesItsCopy(String path) throws Exception {
    Shell.Result result =
        Launcher.sh(
            folder,
            """
            echo 'sources: [{path: "%s", nodes: [{label: P, id: id}]}]' > m.yaml
            mkdir scratch; mkfifo pipe; exec 3<> pipe
            GRAFT_JAVA_OPTS=-Djava.io.tmpdir=scratch "$GRAFT" run m.yaml --json < pipe & pid=$!
            until [ -n "$(find scratch -type f)" ]; do kill -0 $pid; sleep 0.05; done
            kill $pid; wait $pid
            """
                .formatted(path));
    assertThat(result.out()).contains("\"code\":\"interrupted\"");
    assertThat(folder.resolve("scratch")).isEmptyDirectory();
    assertThat(folder.resolve("graft-store")).doesNotExist();
  }
}
