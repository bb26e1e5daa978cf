package dev.graft.expr;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A parsed expression. No tree is deeper than {@link dev.graft.graph.Limits#EXPRESSION_DEPTH}. */
public sealed interface Expr {
  /** The expressions directly inside this one. */
  default List<Expr> children() {
    return List.of();
  }

  /** Each name that the expression reads, once, in the order of first use. */
  default List<List<String>> names() {
    Set<List<String>> names = new LinkedHashSet<>();
    for (Expr child : children()) {
      names.addAll(child.names());
    }
    return List.copyOf(names);
  }

  /** A number, a text, a bool or null. */
  record Literal(@Nullable Object value) implements Expr {}

  /** A path such as {@code [row, Joined On]} or {@code [$^, tag, p]}, without its backquotes. */
  record Name(List<String> path, int line, int column) implements Expr {
    @Override
    public List<List<String>> names() {
      return List.of(path);
    }
  }

  /**
   * A function or a cast; {@code DATE '2024-01-31'} is a call too.
   *
   * @param function in lower case
   */
  record Call(String function, List<Expr> arguments, int line, int column) implements Expr {
    @Override
    public List<Expr> children() {
      return arguments;
    }
  }

  /** {@code not}, {@code -} or {@code is null}. */
  record Unary(Operator operator, Expr operand) implements Expr {
    @Override
    public List<Expr> children() {
      return List.of(operand);
    }
  }

  /** An operator between two operands. */
  record Binary(Operator operator, Expr left, Expr right) implements Expr {
    @Override
    public List<Expr> children() {
      return List.of(left, right);
    }
  }

  /** The result beside the first condition that holds, or that equals the subject if any. */
  record Case(@Nullable Expr subject, List<Expr> conditions, List<Expr> results, Expr otherwise)
      implements Expr {
    @Override
    public List<Expr> children() {
      List<Expr> children = new ArrayList<>();
      if (subject != null) {
        children.add(subject);
      }
      for (int i = 0; i < conditions.size(); i++) {
        children.add(conditions.get(i));
        children.add(results.get(i));
      }
      children.add(otherwise);
      return children;
    }
  }

  /** {@code [1, 2]}. */
  record ListOf(List<Expr> items) implements Expr {
    @Override
    public List<Expr> children() {
      return items;
    }
  }

  /** <code>{a: 1}</code>, in the order written. As a value it is JSON. */
  record MapOf(Map<String, Expr> members) implements Expr {
    @Override
    public List<Expr> children() {
      return List.copyOf(members.values());
    }
  }
}
