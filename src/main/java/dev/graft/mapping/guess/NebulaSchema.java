package dev.graft.mapping.guess;

import java.util.LinkedHashMap;
import java.util.Map;

/** The schema that the rules of a converted config need. */
final class NebulaSchema {
  private final Map<String, Map<String, String>> tags = new LinkedHashMap<>();
  private final Map<String, Map<String, String>> edges = new LinkedHashMap<>();
  private boolean intIds = true;

  /** The label's properties and their types, to add to. */
  Map<String, String> declare(String label, boolean edge) {
    return (edge ? edges : tags).computeIfAbsent(label, key -> new LinkedHashMap<>());
  }

  void sawId(boolean isInt) {
    intIds &= isInt;
  }

  Block toBlock() {
    return new Block()
        .put("model", "tagged")
        .put("idType", intIds ? "int" : "string")
        .putUnlessEmpty("nodes", labels(tags))
        .putUnlessEmpty("edges", labels(edges));
  }

  private static Block labels(Map<String, Map<String, String>> declared) {
    Block labels = new Block();
    declared.forEach(
        (label, types) -> {
          Block properties = new Block();
          types.forEach(properties::put);
          labels.put(label, types.isEmpty() ? Map.of() : properties);
        });
    return labels;
  }
}
