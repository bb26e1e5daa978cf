package dev.graft.script.gql;

import dev.graft.expr.SyntaxErrors;
import dev.graft.script.gql.GqlParser.EdgeContext;
import dev.graft.script.gql.GqlParser.StatementContext;
import dev.graft.script.run.Statement;
import dev.graft.script.run.Syntax;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Token;

/** Parses GQL. */
public final class GqlStatements {
  private static final Set<String> LACKING =
      Set.of(
          ("ALL ANALYZE ANY BEGIN CALL COMMIT COMPACT CREATE DESC DESCRIBE DISTINCT DROP EXCEPT EXPLAIN"
                  + " FILTER FINISH FOR FOREACH GRANT GROUP INTERSECT KILL LET LIMIT LOAD MERGE NEXT"
                  + " OFFSET OPTIONAL ORDER OTHERWISE PROFILE RETURN REVOKE ROLLBACK SELECT SESSION"
                  + " SHORTEST SHOW SKIP START TOP TRUNCATE UNION UNWIND USE WITH YIELD")
              .split(" "));

  private GqlStatements() {}

  /**
   * One statement.
   *
   * @param literals how many placeholders the text has
   * @throws ExpressionException at its first mistake
   */
  public static Statement parse(String text, int literals) {
    CommonTokenStream tokens = Syntax.tokens(new GqlLexer(CharStreams.fromString(text)));
    refuseUncovered(tokens.getTokens());
    GqlParser parser = new GqlParser(tokens);
    SyntaxErrors.stopAtFirst(parser);
    StatementContext statement =
        Syntax.parse(parser::statement, tokens.getTokens(), LACKING, Uncovered::at);
    if (statement.edgeKey() != null) {
      String name = statement.edgeKey().name.value;
      return session -> EdgeIdentity.setKey(session.graph(), name);
    }
    if (statement.edgeIds() != null) {
      boolean enabled = statement.edgeIds().ENABLED() != null;
      return session -> EdgeIdentity.setIds(session.graph(), enabled);
    }
    return new Query(statement.query(), literals);
  }

  /** Names what the parser would only call a syntax error. */
  private static void refuseUncovered(List<Token> tokens) {
    int[] types = tokens.stream().mapToInt(Token::getType).toArray();
    if (types[0] == GqlLexer.ALTER && types.length > 2) {
      boolean key = types[1] == GqlLexer.EDGE && types[2] == GqlLexer.STAR;
      boolean ids = Arrays.stream(types).anyMatch(type -> type == GqlLexer.EDGE_ID);
      if (!key && !ids) {
        throw Syntax.notCovered(tokens.get(0), "this ALTER " + Syntax.word(tokens.get(1)));
      }
    }
    for (int i = 2; i < types.length; i++) {
      if (types[i - 2] == GqlLexer.MINUS
          && types[i - 1] == GqlLexer.GT
          && types[i] == GqlLexer.LBRACE) {
        throw Syntax.notCovered(tokens.get(i), "patterns of more than one hop");
      }
    }
  }

  static boolean pointsRight(EdgeContext edge) {
    if ((edge.LT() == null) == (edge.GT() == null)) {
      throw Syntax.notCovered(edge.start, "patterns whose edge points both ways or neither");
    }
    return edge.GT() != null;
  }
}
