package dev.graft.output.neo4j;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.graph.Node;
import dev.graft.graph.PushReport.Way;
import dev.graft.output.DiffScript;
import dev.graft.output.Export;
import dev.graft.output.Format;
import dev.graft.store.Snapshot;
import dev.graft.store.Store;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The real importer and the real server take the exports. */
@NeedsServer
class Neo4jExportsTest extends ServerFixture {
  private static final long SEED = Long.getLong("seed", 1);

  @Test
  void scriptsCarryHostileTextFromVersionToVersionAndMayRunTwice() throws IOException {
    RandomHistory history = new RandomHistory(SEED, 40, 3, 12);
    history.commit(store, 150);
    database.runScript(cypher());
    database.runScript(cypher());
    database.assertHolds(store);
    for (long version = 1; version < 5; version++) {
      history.commit(store, 60);
      ByteArrayOutputStream script = new ByteArrayOutputStream();
      try (Snapshot before = store.read(version);
          Snapshot after = store.read()) {
        DiffScript.write(before, after, Format.CYPHER, script);
      }
      database.runScript(script.toString(UTF_8));
      database.assertHolds(store);
    }
  }

  @Test
  void rowsOfOneFormAreSplitFromTextWithoutLoss() throws IOException {
    new RandomHistory(SEED, 4, 1, 1).commitAlike(store, 100);
    String script = cypher();
    assertThat(script).contains("split(line");
    database.runScript(script);
    database.assertHolds(store);
  }

  @Test
  void pushAndTheImporterCarryHostileText() throws Exception {
    new RandomHistory(SEED, 200, 6, 40).commit(store, 1000);
    put(new Node("long", List.of(), Map.of("text", "\"".repeat(3 << 20))));
    database.push(store);
    database.assertHolds(store);
    try (Imported imported = new Imported()) {
      imported.database.assertHolds(store);
      put(person("later"));
      assertThat(imported.database.push(store).way()).isEqualTo(Way.RECONCILE);
      imported.database.assertHolds(store);
    }
  }

  /** The check makes these stores from public data. */
  @ParameterizedTest
  @CsvSource({"air-routes, 3749, 57645", "ldbc-snb, 34735, 70842", "basketballplayer, 81, 233"})
  void publicGraphsArriveWholeByEveryWay(String name, long nodes, long edges) throws Exception {
    store = Store.at(Path.of(System.getenv("GRAFT_TEST_STORES"), name));
    try (Imported imported = new Imported()) {
      assertArrived(imported.database, nodes, edges);
    }
    database.runScript(cypher());
    assertArrived(database, nodes, edges);
    database.clear();
    assertThat(database.push(store).warnings()).isEmpty();
    assertArrived(database, nodes, edges);
  }

  private void assertArrived(Database target, long nodes, long edges) {
    assertThat(target.value("MATCH (n) WHERE NOT n:GraftMarker RETURN count(n)")).isEqualTo(nodes);
    assertThat(target.value("MATCH ()-[r]->() RETURN count(r)")).isEqualTo(edges);
    target.assertHolds(store);
  }

  private String cypher() throws IOException {
    ByteArrayOutputStream script = new ByteArrayOutputStream();
    try (Snapshot graph = store.read()) {
      new Export(Format.CYPHER, Set.of(), false).write(graph, script);
    }
    return script.toString(UTF_8);
  }

  /** A second server, on what neo4j-admin made of the store's export. */
  private final class Imported implements AutoCloseable {
    private final Path export = folder.resolve("export");
    final Database database;

    Imported() throws IOException {
      try (Snapshot graph = store.read()) {
        new Export(Format.NEO4J, Set.of(), false).write(graph, export);
      }
      tool("admin", "database", "import", "full", "neo4j", "@import.args", "--strict", "--verbose");
      database = new Database(tool("start").strip());
      try {
        database.runScript(Files.readString(export.resolve("finish.cypher")));
      } catch (RuntimeException e) {
        close();
        throw e;
      }
    }

    private String tool(String verb, String... arguments) throws IOException {
      List<String> command = new ArrayList<>();
      command.add(Path.of(".ci/neo4j").toAbsolutePath().toString());
      command.addAll(List.of(verb, folder.resolve("server").toString()));
      command.addAll(List.of(arguments));
      ProcessBuilder builder = new ProcessBuilder(command).directory(export.toFile());
      builder.environment().put("NEO4J_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1");
      Process process = builder.redirectError(Redirect.INHERIT).start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      assertThat(process.onExit().join().exitValue()).as(output).isZero();
      return output;
    }

    @Override
    public void close() throws IOException {
      database.close();
      tool("stop");
    }
  }
}
