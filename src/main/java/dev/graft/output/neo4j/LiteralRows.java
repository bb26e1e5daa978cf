package dev.graft.output.neo4j;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Writes a statement with its rows in the text. Cypher's compiler is slow for every literal, so
 * where many rows have one form, each is a single string that the statement splits.
 */
final class LiteralRows {
  /** With fewer, a statement of their own costs more than their literals. */
  private static final int FEWEST_OF_A_FORM = 40;

  /** The compiler's time for a literal grows with their number. */
  private static final int MOST_SPELLED_OUT = 100;

  /** Rows of one form, each as its values; a value is one or more items of text. */
  private record Form(List<Object> rows, List<List<List<String>>> values) {}

  private LiteralRows() {}

  static List<String> statements(Statement statement) {
    Map<String, Form> forms = new LinkedHashMap<>();
    for (Object row : statement.rows()) {
      List<List<String>> values = new ArrayList<>();
      StringJoiner expression = new StringJoiner(", ", "[", "]");
      ((List<?>) row).forEach(part -> expression.add(expression(part, values)));
      Form form =
          forms.computeIfAbsent(
              expression.toString(), unused -> new Form(new ArrayList<>(), new ArrayList<>()));
      form.rows().add(row);
      form.values().add(values);
    }
    List<String> statements = new ArrayList<>();
    List<Object> rare = new ArrayList<>();
    forms.forEach(
        (expression, form) -> {
          if (form.rows().size() < FEWEST_OF_A_FORM) {
            rare.addAll(form.rows());
          } else {
            statements.add(packed(expression, form.values()) + statement.body());
          }
        });
    for (int start = 0; start < rare.size(); start += MOST_SPELLED_OUT) {
      List<Object> some = rare.subList(start, Math.min(rare.size(), start + MOST_SPELLED_OUT));
      statements.add(unwind(some, "row") + statement.body());
    }
    return statements;
  }

  /** Moves the part's values to the list, and returns the Cypher that makes it from them again. */
  private static String expression(@Nullable Object part, List<List<String>> values) {
    if (part instanceof Map<?, ?> members) {
      StringJoiner map = new StringJoiner(", ", "{", "}");
      members.forEach(
          (name, value) ->
              map.add(CypherText.name(name.toString()) + ": " + expression(value, values)));
      return map.toString();
    }
    if (part == null || part.equals(List.of())) {
      return part == null ? "null" : "[]";
    }
    String text = "v[" + values.size() + "]";
    if (part instanceof List<?> items) {
      values.add(items.stream().map(HeldType::text).toList());
      return "[item IN split(" + text + ", comma) | " + parsed("item", items.get(0)) + "]";
    }
    values.add(List.of(HeldType.text(part)));
    return parsed(text, part);
  }

  private static String parsed(String text, Object example) {
    HeldType type = HeldType.of(example);
    return switch (type) {
      case STRING -> text;
      case LONG -> "toInteger(" + text + ")";
      case DOUBLE -> "toFloat(" + text + ")";
      case BOOLEAN -> "toBoolean(" + text + ")";
      default -> type + "(" + text + ")";
    };
  }

  private static String packed(String expression, List<List<List<String>>> rows) {
    Separators separators = new Separators();
    rows.forEach(values -> values.forEach(items -> items.forEach(separators::avoid)));
    String bar = String.valueOf(separators.take('|'));
    String comma = String.valueOf(separators.take(','));
    List<String> lines = new ArrayList<>();
    for (List<List<String>> values : rows) {
      lines.add(
          values.stream().map(items -> String.join(comma, items)).collect(Collectors.joining(bar)));
    }
    StringBuilder text = new StringBuilder(unwind(lines, "line")).append("WITH split(line, ");
    CypherText.literal(text, bar).append(") AS v, ");
    CypherText.literal(text, comma).append(" AS comma\n");
    return text.append("WITH ").append(expression).append(" AS row\n").toString();
  }

  private static String unwind(List<?> items, String variable) {
    StringBuilder text = new StringBuilder("UNWIND [");
    String separator = "\n  ";
    for (Object item : items) {
      CypherText.literal(text.append(separator), item);
      separator = ",\n  ";
    }
    return text.append("\n] AS ").append(variable).append('\n').toString();
  }
}
