package dev.graft.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graft.graph.GraftException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlobsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "*.csv|B.csv a1.csv a[1].csv",
        "a[1].csv|a[1].csv",
        "a[0-9].csv|a1.csv",
        "./{B,x}.csv|B.csv",
        "*/*.csv|d.csv/c.csv",
        "**/?.csv|B.csv d.csv/c.csv d.csv/e/f.csv",
        "d.csv/**|d.csv/c.csv d.csv/e/f.csv",
        "d.csv/../?.csv|d.csv/../B.csv",
        ".*.csv|.hidden.csv",
        "d.csv|''",
        "nowhere/*.csv|''"
      })
  void matchesAreFilesInOrder(String pattern, String expected) throws IOException {
    Files.createDirectories(folder.resolve("d.csv/e"));
    for (String name :
        List.of("a1.csv", "a[1].csv", "B.csv", ".hidden.csv", "d.csv/c.csv", "d.csv/e/f.csv")) {
      Files.createFile(folder.resolve(name));
    }
    assertThat(
            String.join(" ", Globs.expand(folder, pattern).stream().map(InputFile::name).toList()))
        .isEqualTo(expected);
    assertThat(Globs.expand(Path.of("elsewhere"), folder + "/" + pattern))
        .hasSameSizeAs(Globs.expand(folder, pattern));
  }

  @Test
  void aBrokenGlobIsAMappingError() {
    assertThatThrownBy(() -> Globs.expand(folder, "a[.csv"))
        .isInstanceOf(GraftException.class)
        .hasMessageContaining("valid glob");
  }
}
