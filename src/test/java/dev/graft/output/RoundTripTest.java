package dev.graft.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.cli.Shell;
import dev.graft.graph.Entity;
import dev.graft.graph.Schema;
import dev.graft.graph.Schema.Model;
import dev.graft.store.Snapshot;
import dev.graft.store.Store;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Hostile graphs of every model go out through a format, and come back as they were. */
class RoundTripTest {
  private final Path folder;
  private final Shell shell;

  RoundTripTest(@TempDir Path folder) {
    this.folder = folder;
    shell = new Shell(folder);
  }

  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("graft.seeds", 9));
  }

  private static Model modelOf(long seed) {
    return Model.values()[(int) (seed % 3)];
  }

  private Store commit(String store, Schema schema, List<Entity> entities) {
    return Graphs.commit(folder.resolve(store), schema, entities);
  }

  private void assertCopyIs(long version, String copy) {
    try (Snapshot original = Store.at(folder.resolve("store")).read(version);
        Snapshot loaded = Store.at(folder.resolve(copy)).read()) {
      assertThat(Graphs.entities(loaded))
          .containsExactlyInAnyOrderElementsOf(Graphs.entities(original));
      assertThat(loaded.fingerprint()).isEqualTo(original.fingerprint());
    }
  }

  private void assertCopyHas(Schema schema) {
    try (Snapshot copy = Store.at(folder.resolve("copy")).read()) {
      assertThat(copy.schema()).isEqualTo(schema);
    }
  }

  private void exec(Graphs.Text script, Format format, String store) {
    String file = shell.write("script." + format, script.text()).toString();
    shell.ok("exec", file, "--store", store);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void csvThenRun(long seed) {
    RandomGraph random = new RandomGraph(seed, modelOf(seed), false);
    commit("store", random.schema(), random.next());

    assertThat(shell.ok("export", "--format", "csv", "--out", "out").err()).isEmpty();
    shell.ok("run", "out/mapping.yaml", "--store", "copy", "--strict");

    assertCopyIs(1, "copy");
    assertCopyHas(random.schema());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void gqlThenExec(long seed) throws IOException {
    RandomGraph random = new RandomGraph(seed, modelOf(seed), false);
    Store store = commit("store", random.schema(), random.next());

    exec(Graphs.export(store, Format.GQL), Format.GQL, "copy");

    assertCopyIs(1, "copy");
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void ngqlThenExec(long seed) throws IOException {
    RandomGraph random = new RandomGraph(seed, Model.TAGGED, true);
    Store store = commit("store", random.schema(), random.next());

    exec(Graphs.export(store, Format.NGQL), Format.NGQL, "copy");

    assertCopyIs(1, "copy");
    try (Snapshot copy = Store.at(folder.resolve("copy")).read()) {
      assertThat(copy.schema().idType()).isEqualTo(random.schema().idType());
      assertThat(copy.schema().nodes()).isEqualTo(random.schema().nodes());
      assertThat(copy.schema().edges()).isEqualTo(random.schema().edges());
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aDiffScriptTakesACopyForthAndBack(long seed) throws IOException {
    Format format = modelOf(seed) == Model.TAGGED ? Format.NGQL : Format.GQL;
    RandomGraph random = new RandomGraph(seed, modelOf(seed), format == Format.NGQL);
    List<Entity> first = random.next();
    commit("copy", random.schema(), first);
    commit("store", random.schema(), first);
    Store store = commit("store", random.schema(), random.next());

    exec(Graphs.diff(store, 1, 2, format), format, "copy");
    assertCopyIs(2, "copy");
    exec(Graphs.diff(store, 2, 1, format), format, "copy");
    assertCopyIs(1, "copy");
    exec(Graphs.diff(store, 1, 0, format), format, "copy");
    assertCopyIs(0, "copy");
    exec(Graphs.diff(store, 0, 2, format), format, "new");
    assertCopyIs(2, "new");
  }
}
