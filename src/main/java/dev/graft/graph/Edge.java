package dev.graft.graph;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An edge. With an id it is identified by that alone, and its rank is 0; without one, by its
 * endpoints, label and rank.
 */
public record Edge(
    @Nullable String id,
    String label,
    String from,
    String to,
    long rank,
    Map<String, Object> properties)
    implements Entity {
  public Edge {
    if (id != null && rank != 0) {
      throw new IllegalArgumentException("an edge has an id or a rank, not both");
    }
    properties = Values.sorted(properties);
  }

  @Override
  public List<String> labels() {
    return List.of(label);
  }

  @Override
  public Map<String, Object> toJson() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("type", "edge");
    if (id != null) {
      json.put("id", id);
    }
    json.put("label", label);
    json.put("from", from);
    json.put("to", to);
    if (id == null) {
      json.put("rank", rank);
    }
    json.put("properties", properties);
    return json;
  }

  @Override
  public String describe() {
    if (id != null) {
      return "edge " + Texts.quote(id);
    }
    String arrow = " -[" + Texts.printable(label) + (rank == 0 ? "" : "@" + rank) + "]-> ";
    return "edge " + Texts.quote(from) + arrow + Texts.quote(to);
  }
}
