package dev.graft.expr;

import dev.graft.graph.Texts;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.InputMismatchException;
import org.antlr.v4.runtime.NoViableAltException;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.Vocabulary;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.IntervalSet;

/** Ends a parse at its first error, with an {@link ExpressionException} in plain words. */
public final class SyntaxErrors extends DefaultErrorStrategy {
  private static final int MOST_LISTED = 12;

  private SyntaxErrors() {}

  /** Sets up the parser of any grammar that imports the expression language. */
  public static void stopAtFirst(Parser parser) {
    parser.removeErrorListeners();
    parser.setErrorHandler(new SyntaxErrors());
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
  }

  /** An error at the start of that token. */
  public static ExpressionException at(Token token, String message) {
    return new ExpressionException(message, token.getLine(), token.getCharPositionInLine() + 1);
  }

  @Override
  public void sync(Parser parser) {
    // Looking ahead only serves recovery, and there is none.
  }

  @Override
  public Token recoverInline(Parser parser) {
    throw new InputMismatchException(parser);
  }

  @Override
  public void reportError(Parser parser, RecognitionException error) {
    Token found = error.getOffendingToken();
    String text = found.getText();
    if (text.equals("'") || text.equals("\"") || text.equals("`")) {
      throw at(found, "the quote " + text + " that opens here never closes");
    }
    String shown = found.getType() == Token.EOF ? "the end" : Texts.quote(text);
    // The expected tokens are those of the place where the parser had to choose.
    boolean pastChoice =
        error instanceof NoViableAltException choice && !choice.getStartToken().equals(found);
    Set<String> expected =
        pastChoice ? Set.of() : describe(error.getExpectedTokens(), parser.getVocabulary());
    if (expected.isEmpty() || expected.size() > MOST_LISTED) {
      throw at(found, "did not expect " + shown + " here");
    }
    throw at(
        found, "expected " + String.join(" or ", expected) + ", but found " + shown + hint(parser));
  }

  /** Guesses that {@code row.Joined On} was meant as one name. */
  private static String hint(Parser parser) {
    TokenStream tokens = parser.getTokenStream();
    Token beforeLast = tokens.LT(-2);
    boolean brokenName =
        beforeLast != null
            && beforeLast.getText().equals(".")
            && parser.getVocabulary().getDisplayName(tokens.LA(1)).equals("IDENTIFIER");
    return brokenName ? "; put a name with spaces in `backquotes`" : "";
  }

  private static Set<String> describe(IntervalSet types, Vocabulary vocabulary) {
    Set<String> symbols = new LinkedHashSet<>();
    Set<String> words = new LinkedHashSet<>();
    for (int type : types.toList()) {
      symbols.add(String.valueOf(vocabulary.getSymbolicName(type)));
      words.add(describe(type, vocabulary));
    }
    if (symbols.contains("VARIABLE")) {
      return Set.of("a value");
    }
    if (symbols.contains("PERCENT")) {
      return Set.of("an operator");
    }
    return symbols.contains("IDENTIFIER") ? Set.of("a name") : words;
  }

  private static String describe(int type, Vocabulary vocabulary) {
    String name = vocabulary.getDisplayName(type);
    return switch (name) {
      case "EOF" -> "the end";
      case "STRING" -> "text in quotes";
      case "INTEGER", "HEX_INTEGER", "FRACTION" -> "a number";
      default -> name.startsWith("'") ? name : "'" + name.toLowerCase(Locale.ROOT) + "'";
    };
  }
}
