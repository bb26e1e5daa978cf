package dev.graft.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The README or a page of docs. */
record ManualPage(Path path, String text) {
  static ManualPage read(String name) throws IOException {
    return new ManualPage(Path.of(name), Files.readString(Path.of(name)));
  }

  /** Makes the folder look like a checkout, as far as the manual's commands can tell. */
  static void copySamplesTo(Path folder) throws IOException, InterruptedException {
    String script =
        """
        cp -R "$PROJECT/mappings" "$PROJECT/sample-data" .
        echo 'exec "$GRAFT" "$@"' > graft && chmod +x graft
        """;
    assertThat(Launcher.sh(folder, script).exitCode()).isZero();
  }

  /** The fenced blocks in that language. */
  List<String> blocks(String language) {
    return find("(?ms)^```" + language + "\n(.*?)^```$");
  }

  /** The files that the page links to, from the project's root. */
  List<Path> links() {
    return find("\\[[^\\]`]+\\]\\(([\\w./-]+)[#)]").stream()
        .map(link -> path.resolveSibling(link).normalize())
        .toList();
  }

  private List<String> find(String pattern) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
