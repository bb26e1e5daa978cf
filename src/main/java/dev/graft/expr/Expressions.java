package dev.graft.expr;

import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;

/** Parses and compiles expressions. */
public final class Expressions {
  private Expressions() {}

  /**
   * Parses a text that is one expression.
   *
   * @throws ExpressionException if it is not
   */
  public static Expr parse(String text) {
    LoneExpressionLexer lexer = new LoneExpressionLexer(CharStreams.fromString(text));
    LoneExpressionParser parser = new LoneExpressionParser(new CommonTokenStream(lexer));
    SyntaxErrors.stopAtFirst(parser);
    parser.setBuildParseTree(false);
    return parser.whole().tree;
  }

  /**
   * Binds the names, and works out what does not depend on them.
   *
   * @throws ExpressionException for an unknown function, or a wrong number of arguments
   */
  public static <C> Evaluator<C> compile(Expr expr, Binder<C> binder) {
    return new Compilation<>(binder).compile(expr);
  }
}
