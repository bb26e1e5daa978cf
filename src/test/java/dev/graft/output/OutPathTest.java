package dev.graft.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graft.graph.Node;
import dev.graft.graph.Schema;
import dev.graft.store.Snapshot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An export at a path is whole or absent, and never costs its user a file. */
class OutPathTest {
  private final Path store;
  private final Path folder;

  OutPathTest(@TempDir Path store, @TempDir Path folder) {
    this.store = store;
    this.folder = folder;
  }

  private void export(Format format, Path out, String... labels) {
    List<Node> nodes = Stream.of(labels).map(l -> new Node(l, List.of(l), Map.of())).toList();
    try (Snapshot graph = Graphs.commit(store, Schema.OPEN, nodes).read()) {
      new Export(format, Set.of(), false).write(graph, out);
    }
  }

  private static List<String> namesIn(Path folder) throws IOException {
    return Staging.entries(folder).stream().map(path -> "" + path.getFileName()).toList();
  }

  @Test
  void aFailedExportLeavesTheOldFileAndNothingElse() throws IOException {
    Path out = Files.writeString(folder.resolve("graph"), "old");

    assertThatThrownBy(() -> export(Format.NGQL, out, "A")).hasMessageContaining("use gql");

    assertThat(out).hasContent("old");
    assertThat(namesIn(folder)).containsExactly("graph");
  }

  @Test
  void aFileBehindALinkIsReplacedAndStaysPrivate() throws IOException {
    Path real = Files.writeString(folder.resolve("real"), "old");
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), real);

    export(Format.JSONL, link, "A");

    assertThat(link).isSymbolicLink();
    assertThat(real).content().contains("\"id\":\"A\"");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
        .isEqualTo("rw-------");
  }

  @Test
  void aFolderReplacesOnlyWhatAnExportWrote() throws IOException {
    Path out = folder.resolve("deep/out");
    export(Format.CSV, out, "A");
    export(Format.CSV, out, "B");
    assertThat(namesIn(out)).containsExactly(".graft-export", "B.csv", "mapping.yaml");

    Files.writeString(out.resolve("notes.txt"), "mine");
    assertThatThrownBy(() -> export(Format.CSV, out, "C")).hasMessageContaining("'notes.txt'");
    assertThatThrownBy(() -> export(Format.CSV, store, "C"))
        .hasMessageContaining("no export wrote");
    assertThatThrownBy(() -> export(Format.JSONL, out, "C")).hasMessageContaining("is a folder");
    assertThatThrownBy(() -> export(Format.CSV, out.resolve("B.csv"), "C"))
        .hasMessageContaining("is a file");

    assertThat(namesIn(out)).containsExactly(".graft-export", "B.csv", "mapping.yaml", "notes.txt");
    assertThat(namesIn(folder.resolve("deep"))).containsExactly("out");
  }

  @Test
  void labelsBecomeHarmlessFileNamesThatDifferByMoreThanCase() throws IOException {
    export(Format.CSV, folder, "../x", "user", "User", "NUL", "-rf", "漢", "字", "y".repeat(300));

    assertThat(namesIn(folder))
        .containsExactlyInAnyOrder(
            ".graft-export",
            "mapping.yaml",
            "_x.csv",
            "User.csv",
            "user-2.csv",
            "_NUL.csv",
            "_-rf.csv",
            "_.csv",
            "_-2.csv",
            "y".repeat(80) + ".csv");
  }

  @Test
  void manyFilesWrittenInTurnsKeepTheirOwnText() throws IOException {
    Folder files = new Folder(folder);
    List<Folder.File> pair = List.of(files.create("a", ".txt"), files.create("b", ".txt"));
    String text = "😀x".repeat(1 << 20);
    for (int i = 0; i < text.length(); i += 3) {
      for (Folder.File file : pair) {
        file.append(text.charAt(i)).append(text, i + 1, i + 3);
      }
    }
    assertThat(folder.resolve("a.txt")).isNotEmptyFile();
    files.flush();

    assertThat(Files.readString(folder.resolve("b.txt")).equals(text)).isTrue();
  }
}
