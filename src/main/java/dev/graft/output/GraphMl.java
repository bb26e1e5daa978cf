package dev.graft.output;

import dev.graft.graph.Edge;
import dev.graft.graph.Entity;
import dev.graft.graph.Node;
import dev.graft.graph.Texts;
import dev.graft.graph.ValueType;
import dev.graft.graph.Values;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** GraphML. Its keys come first, so the graph is read twice. */
final class GraphMl {
  private final Writer out;
  private final Warnings warnings;
  private final StringBuilder xml = new StringBuilder();
  private boolean spelledOut;

  /** The properties of nodes, or those of edges: one key for each name and type. */
  private static final class Keys {
    private static final class Name {
      final Set<ValueType> types = EnumSet.noneOf(ValueType.class);
      int number;
    }

    final String domain;
    final Map<String, Name> names = new TreeMap<>(Texts.BY_CODE_POINT);

    Keys(String domain, Iterable<? extends Entity> entities) {
      this.domain = domain;
      for (Entity entity : entities) {
        entity.properties().forEach((name, value) -> named(name).types.add(ValueType.of(value)));
      }
      int number = 0;
      for (Name name : names.values()) {
        name.number = number++;
      }
    }

    private Name named(String name) {
      return names.computeIfAbsent(name, unused -> new Name());
    }

    String id(String name, ValueType type) {
      return domain.substring(0, 1) + named(name).number + "." + type;
    }

    /** A name for something other than a property, since readers keep both in one map. */
    String unused(String wish) {
      return names.containsKey(wish) ? unused("_" + wish) : wish;
    }
  }

  private GraphMl(Writer out, Warnings warnings) {
    this.out = out;
    this.warnings = warnings;
  }

  static void export(Content content, Writer out, Warnings warnings) throws IOException {
    new GraphMl(out, warnings).write(content);
  }

  private void write(Content content) throws IOException {
    Keys nodeKeys = new Keys("node", content.nodes());
    Keys edgeKeys = new Keys("edge", content.edges());
    xml.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.append("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
    key("labels", nodeKeys, nodeKeys.unused("labels"), "string");
    key("label", edgeKeys, edgeKeys.unused("label"), "string");
    key("rank", edgeKeys, edgeKeys.unused("rank"), "long");
    declare(nodeKeys);
    declare(edgeKeys);
    out.append(xml.append("  <graph edgedefault=\"directed\">\n"));
    for (Node node : content.nodes()) {
      write(node, nodeKeys);
    }
    for (Edge edge : content.edges()) {
      if (content.hasEndsOf(edge)) {
        write(edge, edgeKeys);
      } else {
        warnings.count("GraphML cannot hold an edge without both its nodes; left out", edge);
      }
    }
    out.append("  </graph>\n</graphml>\n");
  }

  private void declare(Keys keys) {
    List<String> asText = new ArrayList<>();
    keys.names.forEach(
        (name, known) -> {
          for (ValueType type : known.types) {
            String xmlType = xmlType(type);
            key(keys.id(name, type), keys, name, xmlType);
            if (xmlType.equals("string") && type != ValueType.STRING) {
              asText.add(Texts.quote(name) + " (" + type + ")");
            }
          }
        });
    if (!asText.isEmpty()) {
      warnings.add(
          "GraphML has no type for these %s properties, so they are text: %s"
              .formatted(keys.domain, Warnings.some(asText)));
    }
  }

  private static String xmlType(ValueType type) {
    return switch (type) {
      case INT -> "long";
      case BOOL -> "boolean";
      case DOUBLE, FLOAT -> type.toString();
      default -> "string";
    };
  }

  private void key(String id, Keys keys, String name, String xmlType) {
    xml.append("  <key");
    attribute("id", id);
    attribute("for", keys.domain);
    attribute("attr.name", name);
    attribute("attr.type", xmlType);
    xml.append("/>\n");
    if (spelledOut) {
      warnings.add(
          "XML cannot hold a character of the name " + Texts.quote(name) + "; spelled out");
      spelledOut = false;
    }
  }

  private void write(Node node, Keys keys) throws IOException {
    xml.setLength(0);
    xml.append("    <node");
    attribute("id", node.id());
    xml.append('>');
    if (!node.labels().isEmpty()) {
      StringBuilder labels = new StringBuilder();
      for (String label : node.labels()) {
        labels.append(':').append(label.replace("\\", "\\\\").replace(":", "\\:"));
      }
      data("labels", labels.toString());
    }
    end(node, keys);
  }

  private void write(Edge edge, Keys keys) throws IOException {
    xml.setLength(0);
    xml.append("    <edge");
    if (edge.id() != null) {
      attribute("id", edge.id());
    }
    attribute("source", edge.from());
    attribute("target", edge.to());
    xml.append('>');
    data("label", edge.label());
    if (edge.rank() != 0) {
      data("rank", Long.toString(edge.rank()));
    }
    end(edge, keys);
  }

  private void end(Entity entity, Keys keys) throws IOException {
    entity
        .properties()
        .forEach((name, value) -> data(keys.id(name, ValueType.of(value)), Values.text(value)));
    out.append(xml.append("</").append(keys.domain).append(">\n"));
    if (spelledOut) {
      warnings.count("XML cannot hold some control characters; spelled out as \\uXXXX in", entity);
      spelledOut = false;
    }
  }

  private void data(String key, String value) {
    xml.append("<data key=\"").append(key).append("\">");
    text(value);
    xml.append("</data>");
  }

  private void attribute(String name, String value) {
    xml.append(' ').append(name).append("=\"");
    text(value);
    xml.append('"');
  }

  private void text(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean lineOrTab = c == '\t' || c == '\n' || c == '\r';
      if (c >= 0xFFFE || (c < ' ' && !lineOrTab)) {
        xml.append(Escapes.spelledOut(c));
        spelledOut = true;
      } else {
        Markup.append(xml, c);
      }
    }
  }
}
