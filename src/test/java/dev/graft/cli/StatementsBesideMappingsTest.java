package dev.graft.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each statement in docs/from-statements.md does what the rule beside it does. */
class StatementsBesideMappingsTest {
  private static final String GQL_START =
      "INSERT (:User {_id: 'u2'}); INSERT (:User {_id: '%s', age: 20, name: 'x'})";
  private static final String NGQL_START =
      """
      CREATE TAG user(age int DEFAULT 0); CREATE TAG staff(); CREATE EDGE paid(cents int);
      INSERT VERTEX user(age), staff() VALUES "u2":(1), "%1$s":(20);
      INSERT EDGE paid(cents) VALUES "%1$s"->"u2"@7:(1);
      """;

  @TempDir Path folder;

  static Stream<Arguments> pairs() throws IOException {
    String page = Files.readString(Path.of("docs/from-statements.md"));
    return Pattern.compile("(?m)^\\| `(.+)` \\| `((?:nodes|edges): .+)` \\|$")
        .matcher(page)
        .results()
        .map(
            row ->
                Arguments.of(row.group(1), row.group(2), row.start() > page.indexOf("## Nebula")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("pairs")
  void bothGiveOneGraph(String statement, String rule, boolean nebula) {
    Shell shell = new Shell(folder);
    boolean creates = rule.contains("mode: insert");
    String start = (nebula ? NGQL_START : GQL_START).formatted(creates ? "u3" : "u1");
    for (String store : new String[] {"one", "two"}) {
      shell.ok("exec", "--store", store, "--dialect", nebula ? "ngql" : "gql", "-e", start);
    }
    shell.write("rows.csv", "id,other,age,payment,cents,n\nu1,u2,34,p1,5,7\n");
    shell.write("m.yaml", "sources: [{path: rows.csv, " + rule + "}]");

    Object byStatement =
        shell.ok("exec", "--store", "one", "--json", "-e", statement).json().get("fingerprint");
    Shell.Result byRule = shell.ok("run", "m.yaml", "--store", "two", "--json");

    assertThat(byRule.json().get("status")).isEqualTo("committed");
    assertThat(byRule.json().get("fingerprint")).isEqualTo(byStatement);
  }
}
