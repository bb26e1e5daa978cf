package dev.graft.script;

import dev.graft.expr.ExpressionException;
import dev.graft.graph.Dialect;
import dev.graft.script.gql.GqlStatements;
import dev.graft.script.ngql.NgqlStatements;
import dev.graft.script.run.Statement;
import dev.graft.script.text.Splitter;
import dev.graft.script.text.Template;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns text into statements, and parses those that differ only in their literals once. */
final class Statements {
  /** The most characters of all the templates that are kept. */
  private static final int MOST_KEPT = 1 << 19;

  private final Dialect dialect;
  private final Template template = new Template();
  private final Map<String, Statement> byTemplate = new HashMap<>();
  private int kept;

  Statements(Dialect dialect) {
    this.dialect = dialect;
  }

  /** The splitter's current statement; it runs with {@link #literals}. */
  Statement current(Splitter splitter) {
    String text = splitter.text().toString();
    String shape = template.of(text);
    Statement statement = shape == null ? null : ofTemplate(shape);
    try {
      return statement != null ? statement : parse(text, 0);
    } catch (ExpressionException e) {
      throw splitter.mistake(String.valueOf(e.getMessage()), e.line(), e.column());
    }
  }

  List<Object> literals() {
    return template.literals();
  }

  /** Null if it is wrong, or has a literal where no expression may stand. */
  private @Nullable Statement ofTemplate(String shape) {
    Statement statement = byTemplate.get(shape);
    if (statement != null) {
      return statement;
    }
    try {
      statement = parse(shape, literals().size());
    } catch (ExpressionException e) {
      return null;
    }
    if (shape.length() <= MOST_KEPT) {
      kept += shape.length();
      if (kept > MOST_KEPT) {
        byTemplate.clear();
        kept = shape.length();
      }
      byTemplate.put(shape, statement);
    }
    return statement;
  }

  private Statement parse(String text, int literals) {
    return dialect == Dialect.GQL
        ? GqlStatements.parse(text, literals)
        : NgqlStatements.parse(text, literals);
  }
}
