package dev.graft.graph;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A node. Its id is unique across all labels. */
public record Node(String id, List<String> labels, Map<String, Object> properties)
    implements Entity {
  public Node {
    labels = labels.stream().distinct().sorted(Texts.BY_CODE_POINT).toList();
    properties = Values.sorted(properties);
  }

  @Override
  public Map<String, Object> toJson() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("type", "node");
    json.put("id", id);
    json.put("labels", labels);
    json.put("properties", properties);
    return json;
  }

  @Override
  public String describe() {
    return "node " + Texts.quote(id);
  }
}
