package dev.graft.output.statements;

import dev.graft.graph.Entity;
import dev.graft.graph.Kind;
import dev.graft.graph.Schema;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A property that a statement leaves out takes its default, so an absent one must be written. */
final class Defaults {
  private Defaults() {}

  /** The label's properties that the entity lacks, and that either schema has a default for. */
  static Set<String> toClear(Schema before, Schema after, Kind kind, String label, Entity entity) {
    Set<String> names = new LinkedHashSet<>();
    for (Schema schema : List.of(before, after)) {
      schema
          .labels(kind)
          .getOrDefault(label, Map.of())
          .forEach(
              (name, declared) -> {
                if (declared.defaultValue() != null
                    && !entity.properties().containsKey(schema.storedName(kind, label, name))) {
                  names.add(name);
                }
              });
    }
    return names;
  }
}
