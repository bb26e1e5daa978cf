package dev.graft.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Does what the manual shows, in a folder that looks like a checkout. */
class ManualIT {
  @TempDir Path folder;

  @BeforeEach
  void copyTheSamples() throws Exception {
    ManualPage.copySamplesTo(folder);
  }

  /** Without times, and in any order, since each store has an order of its own. */
  private static List<String> comparable(String printed) {
    return printed.replaceAll(" in [0-9.]+ m?s\n", "\n").lines().sorted().toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/recipes.md"})
  void theCommandsPrintWhatThePageShows(String name) throws Exception {
    ManualPage page = ManualPage.read(name);
    for (String script : page.blocks("sh")) {
      if (script.startsWith("#!/bin/sh\n# ")) {
        Files.writeString(folder.resolve(script.split("[ :]")[1]), script);
      }
    }
    List<String> sessions = page.blocks("console");
    assertThat(sessions).isNotEmpty();
    for (String call : String.join("", sessions).substring(2).split("(?m)^\\$ ")) {
      String[] commandAndOutput = call.split("\n", 2);
      if (!commandAndOutput[0].startsWith("mvn ")) {
        String script = "set +e; exec 2>&1; PATH=$PWD:$PATH; " + commandAndOutput[0];
        assertThat(comparable(Launcher.sh(folder, script).out()))
            .as(commandAndOutput[0])
            .isEqualTo(comparable(commandAndOutput[1]));
      }
    }
  }

  @Test
  void theExampleOfTheApiCompilesAndPrintsWhatThePageShows() throws Exception {
    ManualPage page = ManualPage.read("docs/api.md");
    Files.writeString(folder.resolve("Example.java"), page.blocks("java").get(0));
    Files.writeString(folder.resolve("options"), page.blocks("options").get(0));
    Shell.Result result =
        Launcher.sh(folder, "java @options -cp \"$PROJECT/target/graft.jar\" Example.java store");
    assertThat(result).isEqualTo(new Shell.Result(0, page.blocks("text").get(0), ""));
  }
}
