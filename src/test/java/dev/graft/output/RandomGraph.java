package dev.graft.output;

import dev.graft.graph.Edge;
import dev.graft.graph.Entity;
import dev.graft.graph.Kind;
import dev.graft.graph.Node;
import dev.graft.graph.Schema;
import dev.graft.graph.Schema.Model;
import dev.graft.graph.Schema.Property;
import dev.graft.graph.Type;
import dev.graft.graph.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A random schema, and versions of a graph under it that share some of their entities. */
final class RandomGraph {
  private final Random random;
  private final HostileValues values;
  private final List<String> ids;
  private final List<String> labels;
  private final List<String> names;
  private final Schema schema;
  private final Map<List<Object>, Entity> entities = new LinkedHashMap<>();

  /** With {@code ranksOnly}, no edge has an id. */
  RandomGraph(long seed, Model model, boolean ranksOnly) {
    random = new Random(new Random(seed).nextLong());
    values = new HostileValues(random);
    boolean intIds = random.nextInt(4) == 0;
    ids = some(12, () -> intIds ? Long.toString(values.whole()) : values.name());
    labels = some(4, values::name);
    names = some(6, values::name);
    String edgeKey = ranksOnly || random.nextInt(3) > 0 ? null : "key" + values.name();
    boolean edgeIds = random.nextInt(3) > 0 && !ranksOnly;
    Type idType = intIds ? Type.INT : values.pick(List.of(Type.STRING, Type.fixedString(64)));
    schema =
        new Schema(model, idType, edgeIds, edgeKey, declare(model, null), declare(model, edgeKey));
  }

  private static List<String> some(int count, Supplier<String> maker) {
    return Stream.generate(maker).limit(count).distinct().toList();
  }

  private Map<String, Map<String, Property>> declare(Model model, @Nullable String edgeKey) {
    Map<String, Map<String, Property>> declared = new HashMap<>();
    for (String label : model == Model.OPEN ? List.<String>of() : labels) {
      Map<String, Property> properties = new LinkedHashMap<>();
      for (String name : some(random.nextInt(5), () -> values.pick(names))) {
        Type type = values.type();
        boolean notNull = random.nextInt(5) == 0;
        Object given = random.nextInt(3) == 0 ? values.value(type) : null;
        boolean hasDefault = given != null || (!notNull && random.nextInt(5) == 0);
        properties.put(name, new Property(type, notNull, hasDefault, given));
      }
      if (edgeKey != null) {
        properties.put(edgeKey, Property.of(Type.STRING));
      }
      declared.put(label, properties);
    }
    return declared;
  }

  Schema schema() {
    return schema;
  }

  /** The next version: some entities go, and others come or change. Edges may dangle. */
  List<Entity> next() {
    entities.values().removeIf(unused -> random.nextInt(4) == 0);
    for (int i = 0; i < 12; i++) {
      Node node = node();
      entities.put(List.of(Kind.NODE, node.id()), node);
    }
    for (int i = 0; i < 20; i++) {
      Edge edge = edge();
      entities.put(
          edge.id() != null
              ? List.of(Kind.ID_EDGE, edge.id())
              : List.of(edge.from(), edge.label(), edge.rank(), edge.to()),
          edge);
    }
    return new ArrayList<>(entities.values());
  }

  private Node node() {
    int count =
        switch (schema.model()) {
          case OPEN -> random.nextInt(3);
          case TYPED -> 1;
          case TAGGED -> 1 + random.nextInt(3);
        };
    List<String> own = some(count, () -> values.pick(labels));
    return new Node(values.pick(ids), own, properties(Kind.NODE, own));
  }

  private Edge edge() {
    String label = values.pick(labels);
    Map<String, Object> properties = properties(Kind.RANKED_EDGE, List.of(label));
    String id = null;
    if (schema.edgeKey() != null) {
      properties.remove(schema.edgeKey());
      if (random.nextBoolean()) {
        id = values.pick(names);
        properties.put(schema.edgeKey(), id);
      }
    } else if (schema.edgeIds() && random.nextBoolean()) {
      id = values.pick(ids);
    }
    long rank = id != null || random.nextBoolean() ? 0 : values.whole();
    return new Edge(id, label, values.pick(ids), values.pick(ids), rank, properties);
  }

  private Map<String, Object> properties(Kind kind, List<String> own) {
    Map<String, Object> properties = new HashMap<>();
    if (schema.model() == Model.OPEN) {
      for (String name : some(random.nextInt(5), () -> values.pick(names))) {
        properties.put(name, values.value(values.type()));
      }
    }
    for (String label : own) {
      Values.sorted(schema.labels(kind).getOrDefault(label, Map.of()))
          .forEach(
              (name, declared) -> {
                if (declared.notNull() || random.nextInt(3) > 0) {
                  properties.put(
                      schema.storedName(kind, label, name), values.value(declared.type()));
                }
              });
    }
    return properties;
  }
}
