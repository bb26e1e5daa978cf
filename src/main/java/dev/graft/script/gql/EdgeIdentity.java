package dev.graft.script.gql;

import dev.graft.graph.Code;
import dev.graft.graph.Edge;
import dev.graft.graph.Entity;
import dev.graft.graph.JsonText;
import dev.graft.graph.Rejection;
import dev.graft.graph.Schema;
import dev.graft.graph.Texts;
import dev.graft.script.edit.EdgeKey;
import dev.graft.script.edit.GraphEditor;
import dev.graft.script.edit.Held;
import dev.graft.script.edit.Rules;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The {@code ALTER} statements, which change how edges are identified. */
final class EdgeIdentity {
  private EdgeIdentity() {}

  static void setKey(GraphEditor graph, String name) {
    Schema schema = graph.schema();
    String key = schema.edgeKey();
    if (name.equals(key)) {
      return;
    }
    if (key != null) {
      throw new Rejection(
          Code.DUPLICATE,
          "edges have the key " + Texts.quote(key) + " already, and can have only one");
    }
    Held keyed = graph.hold();
    graph
        .lookups()
        .withLabel(
            false,
            null,
            edge -> {
              if (edge.properties().containsKey(name)) {
                keyed.add(edge);
              }
            });
    // All go first, since one edge's key may be another's old id.
    keyed.forEach(row -> graph.deleteEdge(EdgeKey.of(edgeIn(row))));
    graph.declare(with(schema, schema.edgeIds(), name));
    keyed.forEach(row -> insertByKey(edgeIn(row), name, graph));
  }

  private static Edge edgeIn(@Nullable Entity[] row) {
    return (Edge) Objects.requireNonNull(row[0]);
  }

  private static void insertByKey(Edge edge, String name, GraphEditor graph) {
    try {
      graph.writeEdge(
          Rules.INSERT_NEW, EdgeKey.of(edge).withRank(0), Changes.withNulls(edge, graph.schema()));
    } catch (Rejection e) {
      if (e.code() != Code.DUPLICATE) {
        throw e;
      }
      throw new Rejection(
          Code.DUPLICATE,
          "%s cannot be the key: %s would have the id %s, as another edge does; mend one of them"
              .formatted(
                  Texts.quote(name), edge.describe(), JsonText.of(edge.properties().get(name))));
    }
  }

  static void setIds(GraphEditor graph, boolean enabled) {
    if (!enabled && graph.schema().edgeIds()) {
      graph
          .lookups()
          .withLabel(
              false,
              null,
              edge -> {
                if (Identity.ID.of(edge) != null) {
                  throw new Rejection(
                      Code.HAS_EDGES,
                      edge.describe() + " has an id; delete such edges before disabling ids");
                }
              });
    }
    graph.declare(with(graph.schema(), enabled, graph.schema().edgeKey()));
  }

  private static Schema with(Schema schema, boolean edgeIds, @Nullable String key) {
    return new Schema(
        schema.model(), schema.idType(), edgeIds, key, schema.nodes(), schema.edges());
  }
}
