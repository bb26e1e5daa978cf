package dev.graft.script.ngql;

import dev.graft.graph.Edge;
import dev.graft.graph.JsonText;
import dev.graft.graph.Node;
import dev.graft.graph.Schema;
import dev.graft.graph.Values;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Values and entities as NebulaGraph's console shows them. */
final class NgqlNotation {
  private final Schema schema;

  NgqlNotation(Schema schema) {
    this.schema = schema;
  }

  String of(@Nullable Object value) {
    if (value instanceof Node node) {
      StringJoiner text = new StringJoiner(" ", "(", ")").add(vid(node.id()));
      node.labels().forEach(tag -> text.add(":" + tag + of(Space.properties(node, tag, schema))));
      return text.toString();
    }
    if (value instanceof Edge edge) {
      String properties = of(Space.properties(edge, edge.label(), schema));
      return "[:%s %s->%s @%s %s]"
          .formatted(edge.label(), vid(edge.from()), vid(edge.to()), edge.rank(), properties);
    }
    if (value instanceof List<?> items) {
      StringJoiner text = new StringJoiner(", ", "[", "]");
      items.forEach(item -> text.add(of(item)));
      return text.toString();
    }
    if (value instanceof Map<?, ?> members) {
      StringJoiner text = new StringJoiner(", ", "{", "}");
      members.forEach((name, member) -> text.add(name + ": " + of(member)));
      return text.toString();
    }
    if (value == null) {
      return "__NULL__";
    }
    return value instanceof String ? JsonText.of(value) : Values.text(value);
  }

  private String vid(String id) {
    return of(Space.vid(id, schema));
  }
}
