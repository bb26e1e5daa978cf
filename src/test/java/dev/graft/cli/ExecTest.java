package dev.graft.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExecTest {
  @TempDir Path folder;

  private Shell shell() {
    return new Shell(folder);
  }

  @Test
  void aSyntaxErrorShowsItsLineWithACaret() {
    shell().write("a.gql", "INSERT (:A);\r\n/* 猫 */ INSERT (:B); INSERT (:猫 {a: , b: 1})");
    Shell.Result result = shell().call("exec", "a.gql");
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err())
        .isEqualTo(
            """
            error[bad-script]: a.gql:2: column 37: expected a value, but found ','
              /* 猫 */ INSERT (:B); INSERT (:猫 {a: , b: 1})
                                                    ^
            """);
  }

  @Test
  void tablesAlignWideCharactersAndShowControlCharacters() {
    String script = "INSERT (n {_id: 'a', s: '北京'}) RETURN n.s AS s, '\\u001b[0m' AS t, n.x";
    assertThat(shell().ok("exec", "--quiet", "-e", script).out())
        .isEqualTo(
            """
            +------+---------+------+
            | s    | t       | n.x  |
            +------+---------+------+
            | 北京 | \\x1b[0m | null |
            +------+---------+------+
            1 row

            """);
  }

  @Test
  void fetchPrintsAsTheConsoleDoes() {
    String script =
        """
        CREATE TAG t(b string, a int); CREATE EDGE e(w double);
        INSERT VERTEX t(b) VALUES "v":("x"); INSERT EDGE e VALUES "v"->"w"@2:(1);
        FETCH PROP ON t "v"; FETCH PROP ON e "v"->"w"@2
        """;
    assertThat(shell().pipe(script, "exec", "--dialect", "ngql").out())
        .contains("| vertices_ ", "(\"v\" :t{a: __NULL__, b: \"x\"})")
        .contains("| edges_ ", "[:e \"v\"->\"w\" @2 {w: 1.0}]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '%',
      textBlock =
          """
          gql  ~ MATCH (n) RETURN m.x                        ~ column 18: 'm.x' is not bound
          gql  ~ MATCH (n) SET m.x = 1                       ~ 'm' is not bound
          gql  ~ INSERT (a)-[:L]->(:B)                       ~ 'a' is not bound
          gql  ~ MATCH (n) INSERT (n:A)                      ~ 'n' is bound already
          gql  ~ MATCH (n) SET n._id = 'x'                   ~ cannot be changed
          gql  ~ INSERT (:A {x: $0, y: 1})                   ~ '$0' is not bound
          gql  ~ MATCH (n) RETURN count(*)                   ~ not run aggregates such as count()
          gql  ~ MATCH (a)-[]->(b)-[]->(c) RETURN c          ~ not run patterns of more than one hop
          gql  ~ MATCH (a)-[]->{1,3}(c) RETURN c             ~ not run patterns of more than one hop
          gql  ~ MATCH (n) RETURN n ORDER BY n.x             ~ not run ORDER
          gql  ~ ALTER NODE A ADD PROPERTY x STRING          ~ not run this ALTER NODE
          gql  ~ INSERT (:A) /* open                         ~ column 13: the comment that opens
          gql  ~ INSERT (:A {x: 'open})                      ~ column 16: the quote ' that opens
          ngql ~ GO FROM 1 OVER e | DELETE VERTEX $-.id      ~ not run GO
          ngql ~ FETCH PROP ON t 1 | LIMIT 1                 ~ not run pipes
          ngql ~ ALTER TAG t ADD (x int)                     ~ not run ALTER TAG
          ngql ~ DROP EDGE e                                 ~ not run DROP EDGE
          ngql ~ CREATE USER u WITH PASSWORD 'x'             ~ not run CREATE USER
          ngql ~ CREATE TAG t(d duration)                    ~ not run a CREATE with type DURATION
          ngql ~ CREATE TAG t(d strng)                       ~ did you mean 'string'
          ngql ~ REBUILD TAG INDEX i INSERT VERTEX t VALUES 1:() ~ 'INSERT'
          ngql ~ UPDATE VERTEX 1 SET t.a = 1, u.b = 2        ~ one SET writes one tag
          """)
  void mistakesAreNamedAndNothingRuns(String dialect, String script, String message) {
    Shell.Result result = shell().call("exec", "--dialect", dialect, "-e", script);
    assertThat(result.err()).contains("bad-script", message);
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(folder.resolve("store")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({"gql, | ada | 37    |", "ngql, :player{goals: 1"})
  void theExampleInTheDocsRuns(String dialect, String shown) throws IOException {
    String page = Files.readString(Path.of("docs", dialect + ".md"));
    shell().write("example." + dialect, page.split("```(n?gql)?", 3)[1]);
    assertThat(shell().ok("exec", "example." + dialect).out()).contains(shown);
  }

  @Test
  void aScriptIsUtf8OrHasAByteOrderMark() {
    String script = "INSERT (:A);\nINSERT ({_id: 'é'})";
    shell().write("latin.gql", script.getBytes(ISO_8859_1));
    shell().write("wide.gql", script.getBytes(UTF_16));
    assertThat(shell().call("exec", "latin.gql").err())
        .contains("latin.gql:2: column 16: this is not valid UTF-8");
    shell().ok("exec", "wide.gql");
    shell().ok("get", "é");
  }

  @Test
  void resultsPastWhatStaysInMemoryKeepTheirOrder() {
    StringBuilder script = new StringBuilder("INSERT ({s: '" + "x".repeat(1 << 20) + "'})");
    for (int i = 0; i < 6; i++) {
      script.append(" MATCH (n) RETURN n.s AS c").append(i);
    }
    List<?> results =
        (List<?>) shell().pipe(script.toString(), "exec", "--json").json().get("results");
    assertThat(results)
        .extracting(result -> String.valueOf(((Map<?, ?>) result).get("columns")))
        .containsExactly("[c0]", "[c1]", "[c2]", "[c3]", "[c4]", "[c5]");
  }
}
