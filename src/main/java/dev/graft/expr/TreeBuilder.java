package dev.graft.expr;

import dev.graft.graph.Limits;
import dev.graft.graph.Texts;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** What the grammar's actions call to build an {@link Expr}, and to keep it within its depth. */
public final class TreeBuilder {
  private static final List<String> TYPED_LITERALS =
      List.of("date", "time", "datetime", "timestamp", "decimal");

  private int openExpressions;
  private int openOperations;

  public void enterExpression(Token start) {
    if (openExpressions++ > Limits.EXPRESSION_DEPTH) {
      throw tooDeep(start);
    }
  }

  /** The parser loops over a chain such as a + b + c, so only the finished tree shows its depth. */
  public Expr leaveExpression(Expr tree, Token start) {
    if (--openExpressions == 0 && !fits(tree, Limits.EXPRESSION_DEPTH)) {
      throw tooDeep(start);
    }
    return tree;
  }

  /** Each open operation is an open expression or an operand, and both have the same limit. */
  public void enterOperation(Token start) {
    if (openOperations++ - openExpressions >= Limits.EXPRESSION_DEPTH) {
      throw tooDeep(start);
    }
  }

  public void leaveOperation() {
    openOperations--;
  }

  private static boolean fits(Expr tree, int levels) {
    if (tree instanceof Expr.Literal) {
      return true;
    }
    for (Expr child : tree.children()) {
      if (levels == 0 || !fits(child, levels - 1)) {
        return false;
      }
    }
    return true;
  }

  private static ExpressionException tooDeep(Token token) {
    return SyntaxErrors.at(
        token,
        "the expression is past the depth limit of "
            + Limits.EXPRESSION_DEPTH
            + ", where each operator of a chain counts; shorten it, as with 'in [...]'");
  }

  public static Expr binary(Token operator, Expr left, Expr right) {
    return new Expr.Binary(operator(operator.getText().toLowerCase(Locale.ROOT)), left, right);
  }

  private static Operator operator(String symbol) {
    return switch (symbol) {
      case "or", "||" -> Operator.OR;
      case "and", "&&" -> Operator.AND;
      case "=", "==" -> Operator.EQUAL;
      case "!=", "<>" -> Operator.NOT_EQUAL;
      case "<" -> Operator.LESS;
      case "<=" -> Operator.LESS_OR_EQUAL;
      case ">" -> Operator.GREATER;
      case ">=" -> Operator.GREATER_OR_EQUAL;
      case "in" -> Operator.IN;
      case "starts" -> Operator.STARTS_WITH;
      case "ends" -> Operator.ENDS_WITH;
      case "contains" -> Operator.CONTAINS;
      case "+" -> Operator.ADD;
      case "-" -> Operator.SUBTRACT;
      case "*" -> Operator.MULTIPLY;
      case "/" -> Operator.DIVIDE;
      case "%" -> Operator.REMAINDER;
      default -> throw new IllegalArgumentException("not an operator: " + symbol);
    };
  }

  /** A sign before a number becomes part of it, which is the only way to write the least int. */
  public static Expr signed(Token sign, Expr operand) {
    boolean minus = sign.getText().equals("-");
    if (operand instanceof Expr.Literal literal && literal.value() instanceof Number number) {
      return minus ? new Expr.Literal(negated(number)) : literal;
    }
    return minus
        ? new Expr.Unary(Operator.NEGATE, operand)
        : new Expr.Binary(Operator.MULTIPLY, new Expr.Literal(1L), operand);
  }

  private static Object negated(Number number) {
    if (number instanceof Double fraction) {
      return -fraction;
    }
    if (number instanceof Long whole && whole != Long.MIN_VALUE) {
      return -whole;
    }
    return Tokens.narrowed(new BigDecimal(number.toString()).negate());
  }

  public static Expr negatedBy(@Nullable Token not, Expr condition) {
    return not == null ? condition : new Expr.Unary(Operator.NOT, condition);
  }

  public static Expr name(Token first, List<String> steps) {
    List<String> path = new ArrayList<>();
    path.add(Tokens.name(first));
    path.addAll(steps);
    return new Expr.Name(List.copyOf(path), first.getLine(), first.getCharPositionInLine() + 1);
  }

  /** A call, and the members taken from its result, as in {@code properties(vertex).name}. */
  public static Expr call(Token function, List<Expr> arguments, List<String> steps) {
    String name = Tokens.name(function).toLowerCase(Locale.ROOT);
    Expr tree =
        new Expr.Call(name, arguments, function.getLine(), function.getCharPositionInLine() + 1);
    for (String step : steps) {
      tree = new Expr.Binary(Operator.AT, tree, new Expr.Literal(step));
    }
    return tree;
  }

  public static Expr typedLiteral(Token type, Token text) {
    if (!TYPED_LITERALS.contains(type.getText().toLowerCase(Locale.ROOT))) {
      throw SyntaxErrors.at(text, "expected an operator, but found " + Texts.quote(text.getText()));
    }
    return call(type, List.of(new Expr.Literal(Tokens.text(text))), List.of());
  }

  public static void put(Map<String, Expr> members, Token key, Expr value) {
    char first = key.getText().charAt(0);
    String name = first == '"' || first == '\'' ? Tokens.text(key) : Tokens.name(key);
    if (members.put(name, value) != null) {
      throw SyntaxErrors.at(key, Texts.quote(name) + " is given twice; keep one");
    }
  }
}
