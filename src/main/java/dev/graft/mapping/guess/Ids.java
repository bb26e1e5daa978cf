package dev.graft.mapping.guess;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Spells ids and endpoints as a mapping wants them. */
final class Ids {
  static final Map<String, Object> GENERATED = Map.of("generate", true);

  private Ids() {}

  static Object of(String prefix, List<Column> key) {
    if (key.size() == 1) {
      return of(prefix, key.get(0));
    }
    return key.isEmpty() ? GENERATED : parts(prefix, key);
  }

  /** A composite id, to which more parts may be added. */
  static List<Object> parts(String prefix, List<Column> key) {
    List<Object> parts = new ArrayList<>();
    if (!prefix.isEmpty()) {
      parts.add(Map.of("value", prefix));
    }
    key.forEach(column -> parts.add(of("", column)));
    return parts;
  }

  static Object of(String prefix, Column column) {
    String name = column.name();
    boolean braces = name.contains("{") || name.contains("}");
    if (column.needsCast() || (braces && !prefix.isEmpty())) {
      String value =
          column.needsCast() ? "int(" + inExpression(column) + ")" : inExpression(column);
      String start = prefix.isEmpty() ? "" : literal(prefix + ":") + " + ";
      return Map.of("expr", start + "string(" + value + ")");
    }
    if (prefix.isEmpty()) {
      return braces ? Map.of("column", name) : name;
    }
    return inTemplate(prefix) + ":{" + name + "}";
  }

  static String inTemplate(String text) {
    return text.replace("{", "{{").replace("}", "}}");
  }

  /** Text in an expression. */
  static String literal(String text) {
    return "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'";
  }

  private static String inExpression(Column column) {
    boolean ofItem = column.path.get(0).equals(Column.ITEM);
    return column.path.stream()
        .skip(ofItem ? 1 : 0)
        .map(key -> key.matches("[A-Za-z_]\\w*") ? "." + key : ".`" + key.replace("`", "``") + "`")
        .collect(Collectors.joining("", ofItem ? Column.ITEM : "row", ""));
  }
}
