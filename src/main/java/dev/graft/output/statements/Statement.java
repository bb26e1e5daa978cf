package dev.graft.output.statements;

import dev.graft.graph.ValueType;
import dev.graft.graph.Values;
import dev.graft.output.Escapes;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The statement that is being written, with the names and literals that both dialects share. */
final class Statement {
  private final StringBuilder line = new StringBuilder();
  private final Writer out;

  Statement(Writer out) {
    this.out = out;
  }

  /** Appends words of the language, never a user's text. */
  Statement add(String syntax) {
    line.append(syntax);
    return this;
  }

  /** Always in backquotes, so that no name is taken for a keyword, here or in another database. */
  Statement name(String name) {
    line.append('`').append(name.replace("`", "``")).append('`');
    return this;
  }

  Statement value(@Nullable Object value) {
    if (value == null) {
      return add("NULL");
    }
    ValueType type = ValueType.of(value);
    switch (type) {
      case STRING -> Escapes.appendQuoted(line, (String) value);
      case INT, DOUBLE, BOOL -> line.append(Values.text(value));
      case LIST -> list((List<?>) value);
      default -> add(type.toString()).add("(").value(Values.text(value)).add(")");
    }
    return this;
  }

  private void list(List<?> items) {
    add("[");
    String separator = "";
    for (Object item : items) {
      add(separator).value(item);
      separator = ", ";
    }
    add("]");
  }

  void end() throws IOException {
    out.append(line.append(";\n"));
    line.setLength(0);
  }
}
