package dev.graft.mapping;

import dev.graft.expr.Binder;
import dev.graft.expr.Evaluator;
import dev.graft.expr.Expr;
import dev.graft.expr.ExpressionException;
import dev.graft.expr.Expressions;
import dev.graft.graph.Texts;
import dev.graft.graph.text.ValueFormat;
import dev.graft.mapping.ValueSpec.Column;
import java.util.ArrayList;
import java.util.List;

/** An expression in a mapping, whose names are all of a kind that its key can read. */
record Formula(Expr expr, Setting setting) {
  static final String STORED = "stored";
  static final String NEW = "new";

  /** The first words that a name may have. */
  enum Reach {
    ROW("row", "$item", "$key", "$file", "$line"),
    WRITE("row", NEW, STORED, "$item", "$key", "$file", "$line"),
    ENTITY(STORED);

    private final String roots;

    Reach(String... roots) {
      this.roots = String.join(", ", roots);
    }
  }

  static Formula read(Setting setting, Reach reach) {
    Expr expr = setting.value().isNull() ? new Expr.Literal(null) : setting.expression();
    List<String> roots = List.of(reach.roots.split(", "));
    for (List<String> path : expr.names()) {
      String root = path.get(0);
      String name = String.join(".", path);
      if (!roots.contains(root)) {
        String guess =
            path.size() == 1 && !root.startsWith("$")
                ? "; write %s.%s, or put text in quotes"
                    .formatted(roots.get(0), Texts.printable(name))
                : Texts.didYouMean(root, roots);
        throw setting.mistake(
            "cannot read " + Texts.quote(name) + ": names here start with " + reach.roots + guess);
      }
      if (!root.startsWith("$") && path.size() == 1) {
        throw setting.mistake("needs a name after '" + root + "', as in " + root + ".age");
      }
      if (root.startsWith("$") && !root.equals("$item") && path.size() > 1) {
        throw setting.mistake("cannot read " + Texts.quote(name) + ": " + root + " has no parts");
      }
    }
    Formula formula = new Formula(expr, setting);
    // Compiling is what finds an unknown function.
    formula.compile(ValueFormat.DEFAULT, path -> unused -> null);
    return formula;
  }

  /** Reads a condition, for which a blank is a slip. */
  static Formula condition(Setting setting, Reach reach) {
    setting.name();
    return read(setting, reach);
  }

  boolean reads(String root) {
    for (List<String> path : expr.names()) {
      if (path.get(0).equals(root)) {
        return true;
      }
    }
    return false;
  }

  /** What it reads from the row. */
  List<Column> columns() {
    List<Column> columns = new ArrayList<>();
    for (List<String> path : expr.names()) {
      if (!path.get(0).equals(STORED) && !path.get(0).equals(NEW)) {
        columns.add(column(path));
      }
    }
    return columns;
  }

  Column column(List<String> path) {
    return path.get(0).equals("row")
        ? new Column(afterRoot(path), Column.Origin.ROW, setting.place())
        : Column.of(String.join(".", path), setting.place());
  }

  static String afterRoot(List<String> path) {
    return String.join(".", path.subList(1, path.size()));
  }

  /** Compiles it, with casts that read text as the source writes it. */
  <C> Evaluator<C> compile(ValueFormat format, Binder<C> names) {
    Binder<C> binder =
        new Binder<>() {
          @Override
          public Evaluator<C> name(List<String> path) {
            return names.name(path);
          }

          @Override
          public ValueFormat format() {
            return format;
          }
        };
    try {
      return Expressions.compile(expr, binder);
    } catch (ExpressionException e) {
      throw setting.mistake("has a mistake at column " + e.column() + ": " + e.getMessage());
    }
  }
}
