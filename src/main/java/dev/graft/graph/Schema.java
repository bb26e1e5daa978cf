package dev.graft.graph;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A store's model, its options for identity, and its declared labels.
 *
 * @param idType {@code string}, {@code int}, or a fixed string that bounds the length of node ids
 * @param edgeKey the property that identifies an edge, if there is one
 * @param nodes each node label's properties, in declared order; empty in an open graph
 * @param edges the same for edge labels
 */
public record Schema(
    Model model,
    Type idType,
    boolean edgeIds,
    @Nullable String edgeKey,
    Map<String, Map<String, Property>> nodes,
    Map<String, Map<String, Property>> edges) {

  /** The schema of a new store whose mapping says nothing. */
  public static final Schema OPEN =
      new Schema(Model.OPEN, Type.STRING, true, null, Map.of(), Map.of());

  /** How labels and properties belong together. */
  public enum Model {
    OPEN,
    TYPED,
    TAGGED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * A declared property.
   *
   * @param hasDefault also true for a default of null
   */
  public record Property(
      Type type, boolean notNull, boolean hasDefault, @Nullable Object defaultValue) {
    public static Property of(Type type) {
      return new Property(type, false, false, null);
    }
  }

  public Schema {
    nodes = frozen(nodes);
    edges = frozen(edges);
  }

  private static Map<String, Map<String, Property>> frozen(
      Map<String, Map<String, Property>> labels) {
    Map<String, Map<String, Property>> copy = new HashMap<>();
    labels.forEach(
        (label, properties) ->
            copy.put(label, Collections.unmodifiableMap(new LinkedHashMap<>(properties))));
    return Values.sorted(copy);
  }

  public Map<String, Map<String, Property>> labels(Kind kind) {
    return kind == Kind.NODE ? nodes : edges;
  }

  /** The name under which a label's property is stored: {@code tag.name} on a tagged node. */
  public String storedName(Kind kind, String label, String property) {
    return model == Model.TAGGED && kind == Kind.NODE ? label + "." + property : property;
  }
}
