package dev.graft.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.cli.Shell;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Scripts across changes of schema, and what they refuse. */
class ScriptExportTest {
  private final Shell shell;

  ScriptExportTest(@TempDir Path folder) {
    shell = new Shell(folder);
  }

  private void exec(String store, String dialect, String script) {
    shell.ok("exec", "--store", store, "--dialect", dialect, "-e", script);
  }

  private void assertDiffReplays(String dialect, String first, String second) {
    exec("copy", dialect, first);
    exec("store", dialect, first);
    exec("store", dialect, second);
    Shell.Result diff = shell.ok("diff", "--format", dialect);
    exec("copy", dialect, diff.out());

    assertThat(diff.err()).isEmpty();
    assertThat(shell.ok("export", "--sorted", "--store", "copy").out())
        .isEqualTo(shell.ok("export", "--sorted").out());
  }

  @Test
  void anNgqlDiffDeclaresWhatIsNew() {
    assertDiffReplays(
        "ngql",
        "CREATE TAG t (a int); INSERT VERTEX t (a) VALUES 'x': (1);",
        """
        CREATE OR EXTEND TAG t (a int, b string DEFAULT 'd'); CREATE EDGE e ();
        INSERT VERTEX t (b) VALUES 'x': (NULL), 'y': ('z'); INSERT EDGE e () VALUES 'x' -> 'y': ();
        """);
  }

  @Test
  void aGqlDiffSetsAnEdgeKeyAndCannotTakeItBack() {
    assertDiffReplays(
        "gql",
        "INSERT (a {_id: 'a'})-[:L {_id: 'e', k: 7}]->(b {_id: 'b'}), (b)-[:L {_rank: 1, k: 8}]->(a)",
        "ALTER EDGE * ADD CONSTRAINT EDGE KEY ON k INT; MATCH (a {_id: 'a'}) INSERT (a)-[:L {k: 9}]->(a)");

    Shell.Result back = shell.call("diff", "2", "1", "--format", "gql");
    assertThat(back.exitCode()).isEqualTo(1);
    assertThat(back.err()).contains("the edge key 'k'");
  }

  @Test
  void edgeIdsBesideAnEdgeKeySurviveGqlAndCsv() {
    exec(
        "store",
        "gql",
        """
        INSERT (a {_id: 'a'})-[:L {_id: 'e'}]->(a), (a)-[:L {k: 7}]->(a);
        ALTER EDGE * ADD CONSTRAINT EDGE KEY ON k INT
        """);

    exec("copy", "gql", shell.ok("export", "--format", "gql").out());

    Shell.Result csv = shell.ok("export", "--format", "csv", "--out", "out");
    shell.ok("run", "out/mapping.yaml", "--store", "from-csv");

    assertThat(sorted("copy")).isEqualTo(sorted("store"));
    assertThat(sorted("from-csv")).isEqualTo(sorted("store"));
    assertThat(csv.err()).contains("edge 'e' has an id but not the edge key 'k'");
  }

  @Test
  void aGqlExportWithAKeyAndNoEdgeIdsLoadsTwice() {
    exec(
        "store",
        "gql",
        """
        ALTER GRAPH g SET EDGE_ID DISABLED; ALTER EDGE * ADD CONSTRAINT EDGE KEY ON k INT;
        INSERT (a {_id: 'a'})-[:L {k: 1}]->(a), (a)-[:L]->(a)
        """);
    shell.write("dump.gql", shell.ok("export", "--format", "gql").out());

    shell.ok("exec", "dump.gql", "--store", "copy");

    assertThat(shell.ok("exec", "dump.gql", "--store", "copy").out()).startsWith("unchanged");
    assertThat(sorted("copy")).isEqualTo(sorted("store"));
  }

  @Test
  void emptyIdsSurviveAGqlExportAndDiff() {
    assertDiffReplays(
        "gql",
        "INSERT (a {_id: ''})-[:L {_id: ''}]->(b {_id: 'b'}), (b)-[:L {_rank: 0}]->(a)",
        "MATCH (a {_id: ''})-[e {_id: ''}]->() SET a.n = 1 MATCH ()-[e {_to: ''}]->() DELETE e");
    exec("whole", "gql", shell.ok("export", "--format", "gql").out());

    assertThat(sorted("whole").lines())
        .containsExactly(
            "{\"type\":\"node\",\"id\":\"\",\"labels\":[],\"properties\":{\"n\":1}}",
            "{\"type\":\"node\",\"id\":\"b\",\"labels\":[],\"properties\":{}}",
            "{\"type\":\"edge\",\"id\":\"\",\"label\":\"L\",\"from\":\"\",\"to\":\"b\",\"properties\":{}}");
  }

  private String sorted(String store) {
    return shell.ok("export", "--sorted", "--store", store).out();
  }

  @Test
  void aDiffWithNoDanglingEdgeDeletesInPlainGql() {
    exec("store", "gql", "INSERT (:A {_id: 'a'})-[:L {_id: 'e'}]->(:A {_id: 'b'})");
    exec("store", "gql", "MATCH (n {_id: 'b'}) DETACH DELETE n");

    assertThat(shell.ok("diff", "--format", "gql").lines())
        .containsExactly(
            "MATCH ()-[e:`L` {_id: \"e\"}]->() DELETE e;", "MATCH (n {_id: \"b\"}) DELETE n;");
  }

  @Test
  void ngqlRefusesAnEdgeIdBeforeItPrintsAnything() {
    shell.write("e.csv", "id\ne1\n");
    shell.write(
        "m.yaml",
        """
        graph: {model: tagged, nodes: {t: {}}, edges: {e: {}}}
        sources:
          - {path: e.csv, nodes: [{label: t, id: id}], edges: [{label: e, id: id, from: id, to: id}]}
        """);
    shell.ok("run", "m.yaml");

    Shell.Result ngql = shell.call("export", "--format", "ngql");

    assertThat(ngql.exitCode()).isEqualTo(1);
    assertThat(ngql.out()).isEmpty();
    assertThat(ngql.err()).contains("edge 'e1' has an id");
    assertThat(shell.ok("export", "--format", "gql").err()).contains("GQL has no tags");
  }
}
