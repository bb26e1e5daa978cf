package dev.graft.script.run;

import dev.graft.expr.ExpressionException;
import dev.graft.expr.SyntaxErrors;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.Interval;
import org.jspecify.annotations.Nullable;

/** What the parsers of both dialects do alike. */
public final class Syntax {
  /** A token and its share of the parse tree take a few hundred bytes. */
  private static final long MOST_TOKENS = Runtime.getRuntime().maxMemory() / 700;

  /** Knows the forms of a dialect that graft lacks, and that no one word gives away. */
  public interface Forms {
    /** The name of the form that stopped the parser at that token, or null. */
    @Nullable String at(List<Token> tokens, int at);
  }

  private Syntax() {}

  /** All the tokens of a statement. */
  public static CommonTokenStream tokens(Lexer lexer) {
    CommonTokenStream tokens = new CommonTokenStream(lexer);
    for (int count = 0; tokens.LA(1) != Token.EOF; count++) {
      if (count > MOST_TOKENS) {
        throw SyntaxErrors.at(
            tokens.get(0), "this statement is too long to parse in this much memory; split it");
      }
      tokens.consume();
    }
    tokens.seek(0);
    return tokens;
  }

  /**
   * Parses; where that stops at a word or a form of the dialect that graft lacks, the error names
   * it.
   *
   * @param lacking in upper case
   */
  public static <T> T parse(
      Supplier<T> parser, List<Token> tokens, Set<String> lacking, Forms forms) {
    try {
      return parser.get();
    } catch (ExpressionException e) {
      for (Token token : tokens) {
        if (token.getLine() != e.line() || token.getCharPositionInLine() + 1 != e.column()) {
          continue;
        }
        if (lacking.contains(word(token))) {
          throw notCovered(token, word(token) + (token.getTokenIndex() == 0 ? "" : " here"));
        }
        String form = forms.at(tokens, token.getTokenIndex());
        if (form != null) {
          throw notCovered(token, form);
        }
      }
      throw e;
    }
  }

  public static String word(Token token) {
    return token.getText().toUpperCase(Locale.ROOT);
  }

  /** The word at that place, or nothing if there is none. */
  public static String word(List<Token> tokens, int at) {
    return at >= 0 && at < tokens.size() ? word(tokens.get(at)) : "";
  }

  /** The part as it was written. */
  public static String source(ParserRuleContext part) {
    Interval place = Interval.of(part.start.getStartIndex(), part.stop.getStopIndex());
    return part.start.getInputStream().getText(place).replaceAll("\\s*\n\\s*", " ");
  }

  public static ExpressionException notCovered(Token place, String what) {
    return SyntaxErrors.at(place, notCovered(what));
  }

  public static String notCovered(String what) {
    return "not covered: graft does not run " + what + "; take it out of the script";
  }
}
