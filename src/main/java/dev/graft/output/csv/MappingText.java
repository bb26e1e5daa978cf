package dev.graft.output.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.graph.Code;
import dev.graft.graph.GraftException;
import dev.graft.graph.Limits;
import dev.graft.graph.Schema;
import dev.graft.graph.Schema.Property;
import dev.graft.graph.Values;
import dev.graft.output.Escapes;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The mapping that loads an export's files. */
final class MappingText {
  private static final Pattern PLAIN = Pattern.compile("[A-Za-z_][A-Za-z0-9_.+-]*");
  private static final Set<String> YAML_WORDS =
      Set.of("null", "true", "false", "yes", "no", "on", "off");

  /** YAML wants a question mark before a key of over 1,024 characters. */
  private static final int LONGEST_SIMPLE_KEY = 1000;

  private static final String DEFAULTS =
      """
      defaults:
        delimiter: ","
        decimalMark: "."
        trim: false
        quotedEmpty: string
        unguard: true  # drops the apostrophe that keeps a spreadsheet from running a cell
      """;

  private final StringBuilder yaml = new StringBuilder();
  private boolean hasSources;

  MappingText(Schema schema) {
    line(0, "# Loads the files of this folder: graft run mapping.yaml");
    line(0, "graph:");
    line(1, "model: " + schema.model());
    line(1, "idType: " + schema.idType());
    line(1, "edgeIds: " + schema.edgeIds());
    if (schema.edgeKey() != null) {
      line(1, "edgeKey: " + value(schema.edgeKey()));
    }
    declare("nodes", schema.nodes());
    declare("edges", schema.edges());
  }

  private void declare(String section, Map<String, Map<String, Property>> labels) {
    if (!labels.isEmpty()) {
      line(1, section + ":");
    }
    labels.forEach(
        (label, properties) -> {
          entry(2, label, properties.isEmpty() ? "{}" : "");
          properties.forEach((name, property) -> entry(3, name, declaration(property)));
        });
  }

  private static String declaration(Property property) {
    if (!property.notNull() && !property.hasDefault()) {
      return property.type().toString();
    }
    StringBuilder keys = new StringBuilder("{type: ").append(property.type());
    if (property.hasDefault()) {
      Object given = property.defaultValue();
      keys.append(", default: ").append(given == null ? "null" : value(Values.text(given)));
    }
    return keys.append(property.notNull() ? ", notNull: true}" : "}").toString();
  }

  void add(Table table, TableFile file) {
    if (!hasSources) {
      yaml.append('\n').append(DEFAULTS).append("\nsources:\n");
      hasSources = true;
    }
    line(1, "- path: " + value(file.name()));
    line(2, table.hasEdges() ? "edges:" : "nodes:");
    String start = "- ";
    if (!table.subject().labels().isEmpty()) {
      line(3, start + "label: " + labels(table.subject().labels()));
      start = "  ";
    }
    for (String key : file.identityKeys()) {
      line(3, start + key + ": " + TableFile.headingOf(key));
      start = "  ";
    }
    if (table.hasEdges()) {
      line(4, "dangling: allow");
    }
    if (!file.columns().isEmpty()) {
      line(4, "properties:");
    }
    for (TableFile.Column column : file.columns()) {
      entry(5, column.property(), property(column));
    }
    if (yaml.length() > Limits.MAPPING_BYTES) {
      throw tooLarge();
    }
  }

  private static String labels(List<String> labels) {
    String all = labels.stream().map(MappingText::value).collect(Collectors.joining(", "));
    return labels.size() == 1 ? all : "[" + all + "]";
  }

  private static String property(TableFile.Column column) {
    return column.heading().equals(column.property())
        ? column.type().toString()
        : "{type: " + column.type() + ", column: " + value(column.heading()) + "}";
  }

  String finish() {
    String text = yaml.toString();
    if (text.getBytes(UTF_8).length > Limits.MAPPING_BYTES) {
      throw tooLarge();
    }
    return text;
  }

  static GraftException tooLarge() {
    return new GraftException(
        Code.UNREPRESENTABLE,
        "the graph has so many labels and properties that its mapping would pass the limit of"
            + " 4 MiB; export it in parts with --label, or use gql or jsonl");
  }

  private void entry(int depth, String name, String value) {
    String key = scalar(name);
    if (key.length() > LONGEST_SIMPLE_KEY) {
      line(depth, "? " + key);
      key = "";
    }
    line(depth, key + (value.isEmpty() ? ":" : ": " + value));
  }

  private void line(int depth, String text) {
    yaml.append("  ".repeat(depth)).append(text).append('\n');
  }

  /** Variables are filled into values, though not into keys. */
  private static String value(String text) {
    return scalar(text.replace("${", "$${"));
  }

  private static String scalar(String text) {
    boolean plain =
        PLAIN.matcher(text).matches() && !YAML_WORDS.contains(text.toLowerCase(Locale.ROOT));
    return plain ? text : Escapes.appendQuoted(new StringBuilder(), text).toString();
  }
}
