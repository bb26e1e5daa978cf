package dev.graft.script;

import dev.graft.graph.Code;
import dev.graft.graph.Dialect;
import dev.graft.graph.GraftException;
import dev.graft.graph.JsonText;
import dev.graft.graph.Rejection;
import dev.graft.graph.Result;
import dev.graft.graph.Schema;
import dev.graft.graph.Type;
import dev.graft.script.edit.GraphEditor;
import dev.graft.script.gql.GqlStatements;
import dev.graft.script.ngql.NgqlStatements;
import dev.graft.script.run.Session;
import dev.graft.script.run.Statement;
import dev.graft.script.text.ScriptText;
import dev.graft.script.text.Splitter;
import dev.graft.store.Snapshot;
import dev.graft.store.Transaction;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Runs a script on a small graph twice, through templates and with every statement parsed as it is
 * written, and holds the two to the same errors, results and graph. Nothing is committed.
 */
final class TwoWays {
  private static final String GQL_GRAPH =
      """
      INSERT (a:A&B {_id: "a", n: 1, s: "x", l: [1, 2.5]})-[:E {_id: "e", n: 2}]->(b:A {_id: "b"}),
             (b)-[:E {_rank: 1, s: "y"}]->(a)
      """;

  private static final String NGQL_GRAPH =
      """
      CREATE TAG t(n int DEFAULT 1, s fixed_string(3), l list<int>, w timestamp); CREATE TAG u();
      CREATE EDGE e(n int8 NOT NULL DEFAULT 0, d double);
      INSERT VERTEX t(s, l), u() VALUES "a":("x", [1]), "b":(NULL, NULL);
      INSERT EDGE e(d) VALUES "a"->"b":(1.5);
      """;

  private static final Transaction NOTHING = Snapshot.empty().beginScratch();
  private static final Map<Dialect, Statements> FOR_GRAPHS = new EnumMap<>(Dialect.class);
  private static final Pattern RANDOM_ID = Pattern.compile("-4\\p{XDigit}{3}-");
  private static final Pattern NEXT_PATTERN = Pattern.compile("(?i)(,|match)[^\\w(]*\\(");

  /** Past these, a product of patterns is slow because it was asked to be. */
  private static final int MOST_PATTERNS = 4;

  private static final int LONGEST_GRAPH = 1500;

  private TwoWays() {}

  static void run(String script, Dialect dialect) {
    ScriptText text = ScriptText.of("fuzz", script);
    Statements statements = new Statements(dialect);
    try (GraphEditor first = graph(dialect);
        GraphEditor second = graph(dialect);
        Splitter splitter = new Splitter(text, dialect)) {
      Session templated = new Session(first);
      Session plain = new Session(second);
      while (splitter.next()) {
        Statement statement = statements.current(splitter);
        String written = splitter.text().toString();
        Statement asWritten =
            dialect == Dialect.GQL
                ? GqlStatements.parse(written, 0)
                : NgqlStatements.parse(written, 0);
        if (dialect == Dialect.GQL
            && NEXT_PATTERN.matcher(written).results().count() > MOST_PATTERNS) {
          continue;
        }
        String one = outcome(templated, statement, statements.literals());
        String other = outcome(plain, asWritten, List.of());
        if (one.length() > LONGEST_GRAPH || RANDOM_ID.matcher(one + other).find()) {
          return;
        }
        if (!one.equals(other)) {
          throw new AssertionError(written + "\n" + one + "\n" + other);
        }
      }
    } catch (GraftException e) {
      if (e.code() != Code.BAD_SCRIPT || e.failure().line() < 1) {
        throw e;
      }
    }
  }

  private static GraphEditor graph(Dialect dialect) {
    Schema tagged = new Schema(Schema.Model.TAGGED, Type.STRING, true, null, Map.of(), Map.of());
    boolean gql = dialect == Dialect.GQL;
    GraphEditor graph = new GraphEditor(NOTHING, gql ? Schema.OPEN : tagged, 16 << 20);
    Session session = new Session(graph);
    Statements statements = FOR_GRAPHS.computeIfAbsent(dialect, Statements::new);
    try (Splitter setup = new Splitter(ScriptText.of("", gql ? GQL_GRAPH : NGQL_GRAPH), dialect)) {
      while (setup.next()) {
        session.run(statements.current(setup), statements.literals(), 1);
      }
    }
    return graph;
  }

  private static String outcome(Session session, Statement statement, List<Object> literals) {
    StringBuilder outcome = new StringBuilder();
    try {
      Result result = session.run(statement, literals, 1);
      if (result != null) {
        outcome.append(result.columns()).append(JsonText.of(result.rows()));
        result
            .rows()
            .forEach(row -> row.forEach(cell -> outcome.append(result.notation().apply(cell))));
      }
    } catch (Rejection e) {
      outcome.append(e.code());
    }
    for (boolean nodes : new boolean[] {true, false}) {
      session.graph().lookups().withLabel(nodes, null, entity -> outcome.append(entity));
    }
    return outcome.append(session.graph().schema()).toString();
  }
}
