package dev.graft.output.statements;

import dev.graft.graph.Edge;
import dev.graft.graph.Entity;
import dev.graft.graph.Kind;
import dev.graft.graph.Node;
import dev.graft.graph.Schema;
import dev.graft.graph.Schema.Property;
import dev.graft.graph.ValueType;
import dev.graft.graph.Values;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The nGQL statements for a store that has one schema and is to get another. */
final class NgqlStatements {
  private final Schema before;
  private final Schema after;
  private final Statement line;

  NgqlStatements(Schema before, Schema after, Writer out) {
    this.before = before;
    this.after = after;
    line = new Statement(out);
  }

  void declare() throws IOException {
    if (before.model() != Schema.Model.TAGGED) {
      String vidType = hasIntIds() ? "INT64" : after.idType().toString().toUpperCase(Locale.ROOT);
      line.add("CREATE SPACE IF NOT EXISTS graft (vid_type = ").add(vidType).add(")").end();
      line.add("USE graft").end();
    }
    declare(Kind.NODE, "TAG");
    declare(Kind.RANKED_EDGE, "EDGE");
  }

  private void declare(Kind kind, String keyword) throws IOException {
    for (Map.Entry<String, Map<String, Property>> label : after.labels(kind).entrySet()) {
      Map<String, Property> known = before.labels(kind).get(label.getKey());
      if (known == null || !known.entrySet().containsAll(label.getValue().entrySet())) {
        line.add(
            known == null
                ? "CREATE " + keyword + " IF NOT EXISTS "
                : "CREATE OR EXTEND " + keyword + " ");
        line.name(label.getKey()).add("(");
        declareProperties(label.getValue());
        line.add(")").end();
      }
    }
  }

  private void declareProperties(Map<String, Property> properties) {
    String separator = "";
    for (Map.Entry<String, Property> entry : properties.entrySet()) {
      Property property = entry.getValue();
      line.add(separator).name(entry.getKey()).add(" ").add(property.type().toString());
      line.add(property.notNull() ? " NOT NULL" : "");
      if (property.hasDefault()) {
        line.add(" DEFAULT ");
        value(property.defaultValue());
      }
      separator = ", ";
    }
  }

  void write(Node node) throws IOException {
    line.add("INSERT VERTEX ");
    List<@Nullable Object> values = new ArrayList<>();
    String separator = "";
    for (String tag : node.labels()) {
      line.add(separator);
      propertyList(node, Kind.NODE, tag, values);
      separator = ", ";
    }
    line.add(" VALUES ");
    vid(node.id());
    endWith(values);
  }

  void write(Edge edge) throws IOException {
    line.add("INSERT EDGE ");
    List<@Nullable Object> values = new ArrayList<>();
    propertyList(edge, Kind.RANKED_EDGE, edge.label(), values);
    line.add(" VALUES ");
    key(edge);
    endWith(values);
  }

  void delete(Node node) throws IOException {
    line.add("DELETE VERTEX ");
    vid(node.id()).end();
  }

  void deleteTags(Node node, List<String> kept) throws IOException {
    for (String tag : node.labels()) {
      if (!kept.contains(tag)) {
        line.add("DELETE TAG ").name(tag).add(" FROM ");
        vid(node.id()).end();
      }
    }
  }

  void delete(Edge edge) throws IOException {
    line.add("DELETE EDGE ").name(edge.label()).add(" ");
    key(edge).end();
  }

  /** Writes {@code label(p, q)}, and collects the values that go with it. */
  private void propertyList(Entity entity, Kind kind, String label, List<@Nullable Object> values) {
    line.name(label).add("(");
    String separator = "";
    for (String name : after.labels(kind).getOrDefault(label, Map.of()).keySet()) {
      Object value = entity.properties().get(after.storedName(kind, label, name));
      if (value != null) {
        line.add(separator).name(name);
        values.add(value);
        separator = ", ";
      }
    }
    for (String name : Defaults.toClear(before, after, kind, label, entity)) {
      line.add(separator).name(name);
      values.add(null);
      separator = ", ";
    }
    line.add(")");
  }

  private void endWith(List<@Nullable Object> values) throws IOException {
    line.add(": (");
    String separator = "";
    for (Object value : values) {
      line.add(separator);
      value(value);
      separator = ", ";
    }
    line.add(")").end();
  }

  /** A float needs no cast where its type is declared, and NebulaGraph has none. */
  private void value(@Nullable Object value) {
    if (value instanceof Float) {
      line.add(Values.text(value));
    } else {
      line.value(value);
    }
  }

  private Statement key(Edge edge) {
    vid(edge.from()).add(" -> ");
    vid(edge.to());
    return edge.rank() == 0 ? line : line.add("@").value(edge.rank());
  }

  private Statement vid(String id) {
    return line.value(hasIntIds() ? Long.valueOf(id) : id);
  }

  private boolean hasIntIds() {
    return after.idType().base() == ValueType.INT;
  }
}
