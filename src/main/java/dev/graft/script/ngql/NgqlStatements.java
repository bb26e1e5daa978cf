package dev.graft.script.ngql;

import dev.graft.expr.SyntaxErrors;
import dev.graft.graph.Texts;
import dev.graft.script.ngql.NgqlParser.LabelsContext;
import dev.graft.script.ngql.NgqlParser.StatementContext;
import dev.graft.script.run.Session;
import dev.graft.script.run.Statement;
import dev.graft.script.run.Syntax;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Parses nGQL. */
public final class NgqlStatements {
  private static final Set<String> LACKING =
      Set.of(
          ("ADD ALTER BALANCE CHANGE CLEAR DOWNLOAD EXPLAIN FIND GET GO GRANT GROUP INGEST INTERSECT"
                  + " KILL LIMIT LOOKUP MATCH MERGE MINUS OPTIONAL ORDER PROFILE RECOVER REMOVE RENAME"
                  + " RETURN REVOKE SIGN STOP UNION UNWIND WITH YIELD")
              .split(" "));

  /** These start an uncovered statement unless they are about an index. */
  private static final Set<String> ABOUT_SCHEMA =
      Set.of("ALTER", "DROP", "SHOW", "DESC", "DESCRIBE");

  private static final Set<String> UNCOVERED_THINGS = Set.of("USER", "ROLE", "SNAPSHOT", "CONFIGS");

  private NgqlStatements() {}

  /**
   * One statement.
   *
   * @param literals how many placeholders the text has
   * @throws ExpressionException at its first mistake
   */
  public static Statement parse(String text, int literals) {
    CommonTokenStream tokens = Syntax.tokens(new NgqlLexer(CharStreams.fromString(text)));
    refuseUncovered(tokens.getTokens());
    NgqlParser parser = new NgqlParser(tokens);
    SyntaxErrors.stopAtFirst(parser);
    StatementContext statement =
        Syntax.parse(parser::statement, tokens.getTokens(), LACKING, NgqlStatements::uncoveredAt);
    Reads constants = Reads.constants(literals);
    return switch (statement.getChild(ParserRuleContext.class, 0).getRuleIndex()) {
      case NgqlParser.RULE_createSpace -> new CreateSpace(statement.createSpace());
      case NgqlParser.RULE_createLabel -> new CreateLabel(statement.createLabel(), constants);
      case NgqlParser.RULE_insertVertex -> Insert.of(statement.insertVertex(), constants);
      case NgqlParser.RULE_insertEdge -> Insert.of(statement.insertEdge(), constants);
      case NgqlParser.RULE_updateVertex -> Update.of(statement.updateVertex(), literals);
      case NgqlParser.RULE_updateEdge -> Update.of(statement.updateEdge(), literals);
      case NgqlParser.RULE_deleteVertex -> Deletes.of(statement.deleteVertex(), constants);
      case NgqlParser.RULE_deleteEdge -> Deletes.of(statement.deleteEdge(), constants);
      case NgqlParser.RULE_deleteTag -> Deletes.of(statement.deleteTag(), constants);
      case NgqlParser.RULE_fetch -> new Fetch(statement.fetch(), literals);
      case NgqlParser.RULE_forCluster -> Session::passOverClusterMatter;
      // USE: a store is one space, whatever its name.
      default -> session -> {};
    };
  }

  /** Names what the parser would only call a syntax error. */
  private static void refuseUncovered(List<Token> tokens) {
    Token first = tokens.get(0);
    String word = Syntax.word(first);
    if (tokens.size() > 2) {
      String thing = Syntax.word(tokens.get(1));
      boolean index = tokens.stream().limit(4).anyMatch(t -> Syntax.word(t).matches("INDEX(ES)?"));
      if ((ABOUT_SCHEMA.contains(word) && !index)
          || (word.matches("CREATE|UPDATE") && UNCOVERED_THINGS.contains(thing))) {
        throw Syntax.notCovered(first, word + " " + Texts.printable(thing));
      }
      if (first.getType() == NgqlLexer.VARIABLE && thing.equals("=")) {
        throw Syntax.notCovered(first, "assignments to variables");
      }
      if (word.equals("(") && LACKING.contains(thing)) {
        throw Syntax.notCovered(tokens.get(1), thing);
      }
    }
    for (Token token : tokens) {
      int at = token.getTokenIndex();
      if (token.getType() == NgqlLexer.LBRACE
          && (tokens.get(Math.max(0, at - 1)).getType() == NgqlLexer.SET
              || (at + 2 < tokens.size()
                  && tokens.get(at + 2).getType() == NgqlLexer.COMMA
                  && tokens.get(at + 1).getType() != NgqlLexer.RBRACE))) {
        throw Syntax.notCovered(token, "statements with sets");
      }
      if (token.getType() == NgqlLexer.PIPE && !LACKING.contains(word)) {
        throw Syntax.notCovered(token, "pipes");
      }
    }
  }

  private static @Nullable String uncoveredAt(List<Token> tokens, int at) {
    String start = Syntax.word(tokens, 0) + " " + Syntax.word(tokens, 1);
    return start.equals("CREATE SPACE") && Syntax.word(tokens, at).equals("AS")
        ? "CREATE SPACE AS"
        : null;
  }

  /** None for a star. */
  static List<String> namesOf(LabelsContext labels) {
    return labels.key().stream().map(key -> key.value).toList();
  }
}
