package dev.graft.script.gql;

import dev.graft.graph.Edge;
import dev.graft.graph.Entity;
import dev.graft.graph.JsonText;
import dev.graft.graph.Node;
import dev.graft.graph.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Values and entities as a table of GQL results shows them. */
final class GqlNotation {
  private GqlNotation() {}

  static String ofCell(@Nullable Object value) {
    if (value instanceof Node node) {
      return "(" + inside(node, Map.of(Identity.ID.toString(), node.id())) + ")";
    }
    if (value instanceof Edge edge) {
      Map<String, Object> identity = new LinkedHashMap<>();
      for (Identity part : Identity.values()) {
        Object known = part.of(edge);
        if (known != null) {
          identity.put(part.toString(), known);
        }
      }
      return "[" + inside(edge, identity) + "]";
    }
    boolean single = value != null && !(value instanceof List) && !(value instanceof Map);
    return single ? Values.text(Objects.requireNonNull(value)) : JsonText.of(value);
  }

  private static String inside(Entity entity, Map<String, Object> identity) {
    String labels = entity.labels().isEmpty() ? "" : ":" + String.join("&", entity.labels()) + " ";
    StringJoiner text = new StringJoiner(", ", labels + "{", "}");
    for (Map<String, Object> part : List.of(identity, entity.properties())) {
      part.forEach((name, value) -> text.add(name + ": " + JsonText.of(value)));
    }
    return text.toString();
  }
}
