package dev.graft.mapping.guess;

import dev.graft.graph.Code;
import dev.graft.graph.GraftException;
import dev.graft.graph.Texts;
import dev.graft.mapping.yaml.Yaml;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of another tool's YAML config, read leniently: what is not there is empty. */
record ConfigNode(@Nullable Yaml yaml) {
  ConfigNode get(String key) {
    return new ConfigNode(yaml instanceof Yaml.Table table ? table.get(key) : null);
  }

  boolean exists() {
    return yaml != null && !yaml.isNull();
  }

  String text(String fallback) {
    return yaml instanceof Yaml.Scalar scalar && exists() ? scalar.text() : fallback;
  }

  boolean isTrue() {
    return text("").equalsIgnoreCase("true");
  }

  /** Whether it is a number without quotes. */
  boolean isIndex() {
    return yaml instanceof Yaml.Scalar scalar && scalar.plain() && scalar.text().matches("\\d+");
  }

  /** A column's position; 0 if it is left out, as nebula-importer has it. */
  int index() {
    String text = text("0");
    if (!text.matches("\\d{1,4}")) {
      throw mistake(Texts.quote(text) + " is not a column's index");
    }
    return Integer.parseInt(text);
  }

  List<ConfigNode> items() {
    return yaml instanceof Yaml.Sequence list
        ? list.items().stream().map(ConfigNode::new).toList()
        : List.of();
  }

  /** The keys that it has besides these. */
  List<String> keysBesides(String... known) {
    return yaml instanceof Yaml.Table table
        ? table.entries().keySet().stream().filter(key -> !List.of(known).contains(key)).toList()
        : List.of();
  }

  String need(String key) {
    String text = get(key).text("");
    if (text.isEmpty()) {
      throw mistake("this entry needs " + Texts.quote(key));
    }
    return text;
  }

  RuntimeException mistake(String message) {
    return yaml == null
        ? new GraftException(Code.BAD_MAPPING, message)
        : yaml.place().mistake(message);
  }
}
