package dev.graft.output.statements;

import dev.graft.graph.Edge;
import dev.graft.graph.Entity;
import dev.graft.graph.Kind;
import dev.graft.graph.Node;
import dev.graft.graph.Schema;
import dev.graft.graph.ValueType;
import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import java.util.Map;

/** The GQL statements for a store that has one schema and is to get another. */
final class GqlStatements {
  private final Schema before;
  private final Schema after;
  private final Statement line;

  GqlStatements(Schema before, Schema after, Writer out) {
    this.before = before;
    this.after = after;
    line = new Statement(out);
  }

  /** Sets {@code edgeIds} and {@code edgeKey}. The key's type is that of the first edge with it. */
  void alterEdgeIdentity(Iterable<Edge> edges) throws IOException {
    if (before.edgeIds() != after.edgeIds()) {
      line.add("ALTER GRAPH g SET EDGE_ID ").add(after.edgeIds() ? "ENABLED" : "DISABLED").end();
    }
    String key = after.edgeKey();
    if (key != null && before.edgeKey() == null) {
      line.add("ALTER EDGE * ADD CONSTRAINT EDGE KEY ON ").name(key).add(" ");
      line.add(typeOf(key, edges).toString().toUpperCase(Locale.ROOT)).end();
    }
  }

  private static ValueType typeOf(String key, Iterable<Edge> edges) {
    for (Edge edge : edges) {
      if (edge.properties().containsKey(key)) {
        return ValueType.of(edge.properties().get(key));
      }
    }
    return ValueType.STRING;
  }

  void write(Node node) throws IOException {
    line.add("INSERT OVERWRITE (");
    String separator = ":";
    for (String label : node.labels()) {
      line.add(separator).name(label);
      separator = "&";
    }
    line.add(node.labels().isEmpty() ? "{_id: " : " {_id: ").value(node.id());
    properties(node, Kind.NODE, ", ");
    line.add("})").end();
  }

  /** Matches the edge's ends if they are there, as any GQL can; else names them in graft's way. */
  void write(Edge edge, boolean hasEnds) throws IOException {
    if (hasEnds) {
      line.add("MATCH (a {_id: ").value(edge.from()).add("}), (b {_id: ").value(edge.to());
      line.add("}) ");
    }
    boolean keyed = after.edgeKey() != null && edge.properties().containsKey(after.edgeKey());
    line.add("INSERT OVERWRITE ").add(hasEnds ? "(a)-[:" : "()-[:").name(edge.label()).add(" {");
    if (!hasEnds) {
      ends(edge).add(", ");
    }
    if (!keyed) {
      identity(edge);
    }
    properties(edge, Kind.RANKED_EDGE, keyed ? "" : ", ");
    line.add(hasEnds ? "}]->(b)" : "}]->()").end();
  }

  void delete(Node node, boolean keepEdges) throws IOException {
    line.add("MATCH (n {_id: ").value(node.id()).add("}) DELETE n");
    line.add(keepEdges ? " KEEP EDGES" : "").end();
  }

  void delete(Edge edge) throws IOException {
    line.add("MATCH ()-[e:").name(edge.label()).add(" {");
    if (edge.id() == null) {
      ends(edge).add(", ");
    }
    identity(edge).add("}]->() DELETE e").end();
  }

  private Statement ends(Edge edge) {
    return line.add("_from: ").value(edge.from()).add(", _to: ").value(edge.to());
  }

  private Statement identity(Edge edge) {
    return edge.id() == null
        ? line.add("_rank: ").value(edge.rank())
        : line.add("_id: ").value(edge.id());
  }

  private void properties(Entity entity, Kind kind, String firstSeparator) {
    String separator = firstSeparator;
    for (Map.Entry<String, Object> property : entity.properties().entrySet()) {
      line.add(separator).name(property.getKey()).add(": ").value(property.getValue());
      separator = ", ";
    }
    if (after.model() == Schema.Model.TYPED) {
      for (String name : Defaults.toClear(before, after, kind, entity.labels().get(0), entity)) {
        line.add(separator).name(name).add(": NULL");
      }
    }
  }
}
