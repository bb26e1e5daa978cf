package dev.graft.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.graft.graph.Dialect;
import dev.graft.graph.Progress;
import dev.graft.graph.Reject;
import dev.graft.graph.Report;
import dev.graft.script.text.ScriptText;
import dev.graft.store.Snapshot;
import dev.graft.store.Transaction;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ScriptsTest {
  private static final Pattern PIECE = Pattern.compile("\"[^\"]*\"|\\w+|\\s+|.");

  private static final List<String> SEEDS =
      List.of(
          "MATCH (a:A)-[e:E]->(b) WHERE a.n = 1 AND id(b) = \"b\" SET a.n = a.n + 1.5e3, b = {q: [a.l, -0.0]} RETURN e",
          "MATCH ()-[e {_from: \"b\", _to: \"a\", _rank: 1}]->() DELETE e RETURN properties(e).s",
          "MATCH (a {_id: \"a\"}) UPSERT (a)<-[e:F {_id: 7, d: DATE \"2024-01-31\"}]-(:C {_id: \"c\"}) RETURN e.d",
          "MATCH (a WHERE a.n IN [1, 2]) SET a.z = CASE WHEN a = a THEN {k: a} ELSE 0x1f END REMOVE a:B",
          "ALTER EDGE * ADD CONSTRAINT EDGE KEY ON n INT; MATCH (a)-[e]->(b) SET e += {s: .5} MATCH (n) DETACH DELETE n",
          "UPSERT VERTEX ON t \"a\", 3 SET n = -n + 010, l = erase(l + [2], 1), w = 17 WHEN s == \"x\" YIELD vertex, $^.t.s",
          "UPDATE EDGE \"a\"->\"b\"@0 OF e SET d = e.d * 2 YIELD DISTINCT edge, e._src, date({year: 2020, month: 2})",
          "FETCH PROP ON * \"a\", hash(\"b\") YIELD t.n > 1, keys(vertex), json_extract(\"[1]\")[0], time(\"10:00Z\")",
          "CREATE OR EXTEND TAG t(z list<json> DEFAULT [{a: 1}]); INSERT VERTEX t(z, s) VALUES 1:([1.5], \"abcd\")",
          "DELETE TAG u FROM \"a\"; DELETE VERTEX \"b\" WITH EDGE; INSERT EDGE IF NOT EXISTS e VALUES 1->2@-1:(1, 2)");

  private static final int GQL_SEEDS = 5;

  /** Raise it with -Dmutants=N for a longer search. */
  private static final int MUTANTS = Integer.getInteger("mutants", 1500);

  @ParameterizedTest
  @EnumSource(Dialect.class)
  void mutatedScriptsGiveAResultOrAClearErrorWithOrWithoutTemplates(Dialect dialect) {
    Random random = new Random(1);
    List<String> seeds =
        dialect == Dialect.GQL
            ? SEEDS.subList(0, GQL_SEEDS)
            : SEEDS.subList(GQL_SEEDS, SEEDS.size());
    List<String> pool = pieces(String.join("", seeds) + "null;`\\'\"\"\n--/*");
    for (int i = 0; i < MUTANTS; i++) {
      List<String> pieces = pieces(seeds.get(i % seeds.size()));
      for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
        int at = random.nextInt(pieces.size());
        String other = pool.get(random.nextInt(pool.size()));
        pieces.set(at, List.of("", other, other, pieces.get(at) + other).get(random.nextInt(4)));
      }
      String script = String.join("", pieces);
      assertThatCode(() -> TwoWays.run(script, dialect)).as(script).doesNotThrowAnyException();
    }
  }

  private static List<String> pieces(String text) {
    return new ArrayList<>(PIECE.matcher(text).results().map(piece -> piece.group()).toList());
  }

  @Test
  void aStatementWithMoreMatchesThanMemoryHoldsIsTakenBackWhole() {
    int nodes = 11_000;
    StringBuilder script = new StringBuilder();
    for (int i = 0; i < nodes; i++) {
      script.append("INSERT (:N {_id: ").append(i).append(", n: ").append(i).append("})\n");
    }
    script.append("MATCH (a:N) SET a.share = 1 / (a.n - 10999)\nMATCH (a:N) SET a.n = a.n + 1\n");
    for (int i = 1; i <= 100; i++) {
      script.append(
          "MATCH (a {n: %s.0}), (b:N) WHERE b.n = a.n + 1 INSERT (a)-[:L]->(b)\n".formatted(i));
    }
    for (int i = 0; i < 50; i++) {
      script.append("MATCH (a {_id: ").append(i).append("}) DETACH DELETE a\n");
    }
    try (Transaction transaction = Snapshot.empty().beginScratch()) {
      Report report =
          CheckedScript.of(ScriptText.of("a.gql", script.toString()), Dialect.GQL)
              .run(
                  transaction,
                  new CheckedScript.Options(true, 1 << 20, none -> {}, Progress.SILENT));
      assertThat(report.rejects()).extracting(Reject::line).containsExactly(nodes + 1L);
      assertThat(report.nodes().created()).isEqualTo(nodes - 50);
      assertThat(report.edges().created()).isEqualTo(50);
      assertThat(transaction.result().nodes())
          .allMatch(node -> node.properties().equals(Map.of("n", Long.parseLong(node.id()) + 1)));
    }
  }
}
