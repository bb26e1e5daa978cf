package dev.graft.store;

import dev.graft.graph.Bytes;
import dev.graft.graph.Change;
import dev.graft.graph.ChangeSummary;
import dev.graft.graph.Counts;
import dev.graft.graph.Edge;
import dev.graft.graph.Entity;
import dev.graft.graph.Hash128;
import dev.graft.graph.Node;
import dev.graft.graph.Origin;
import dev.graft.graph.Stats;
import dev.graft.graph.ValueCodec;
import dev.graft.graph.ValueType;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a store should say of a graph, worked out the slow and obvious way. */
record PlainGraph(Map<List<Object>, Entity> entities, Map<List<Object>, Origin> origins) {
  static final PlainGraph EMPTY = new PlainGraph(Map.of(), Map.of());

  PlainGraph copy() {
    return new PlainGraph(new HashMap<>(entities), new HashMap<>(origins));
  }

  /** By the words of docs/format.md. */
  Hash128 fingerprint() {
    Hash128 sum = Hash128.ZERO;
    for (Entity entity : entities.values()) {
      int kind = entity instanceof Edge edge ? (edge.id() != null ? 1 : 2) : 0;
      Bytes shape = new Bytes().putByte(kind).putVarint(entity.labels().size());
      entity.labels().forEach(shape::putText);
      Bytes values = new Bytes();
      entity
          .properties()
          .forEach(
              (name, value) -> shape.putText(name).putByte(ValueCodec.write(value, values).tag()));
      Bytes all = new Bytes();
      Hash128.of(shape).write(all);
      if (entity instanceof Edge edge && edge.id() != null) {
        all.putText(edge.id()).putText(edge.from()).putText(edge.to());
      } else if (entity instanceof Edge edge) {
        all.putText(edge.from()).putText(edge.to()).putSigned(edge.rank());
      } else {
        all.putText(((Node) entity).id());
      }
      sum = sum.plus(Hash128.of(all.put(values)));
    }
    return sum;
  }

  Stats stats() {
    long nodes = entities.values().stream().filter(Node.class::isInstance).count();
    return new Stats(nodes, entities.size() - nodes, labels(Node.class), labels(Edge.class));
  }

  private Map<String, Stats.Label> labels(Class<? extends Entity> type) {
    Map<String, Stats.Label> labels = new HashMap<>();
    for (Entity entity : entities.values().stream().filter(type::isInstance).toList()) {
      for (String label : entity.labels().isEmpty() ? List.of("") : entity.labels()) {
        Stats.Label old = labels.getOrDefault(label, new Stats.Label(0, new HashMap<>()));
        for (Map.Entry<String, Object> property : entity.properties().entrySet()) {
          old.properties()
              .computeIfAbsent(property.getKey(), name -> new HashMap<>())
              .merge(ValueType.of(property.getValue()), 1L, Long::sum);
        }
        labels.put(label, new Stats.Label(old.count() + 1, old.properties()));
      }
    }
    return labels;
  }

  Set<Change> changesSince(PlainGraph older) {
    Set<List<Object>> keys = new HashSet<>(entities.keySet());
    keys.addAll(older.entities.keySet());
    Set<Change> changes = new HashSet<>();
    for (List<Object> key : keys) {
      if (!Objects.equals(older.entities.get(key), entities.get(key))) {
        changes.add(new Change(older.entities.get(key), entities.get(key)));
      }
    }
    return changes;
  }

  /** A change whose sides are equal counts as unchanged. */
  static ChangeSummary summary(Collection<Change> changes) {
    List<Change> nodes = changes.stream().filter(c -> c.entity() instanceof Node).toList();
    List<Change> edges = changes.stream().filter(c -> c.entity() instanceof Edge).toList();
    return new ChangeSummary(total(nodes), total(edges), byLabel(nodes), byLabel(edges));
  }

  private static Counts total(List<Change> changes) {
    return changes.stream().map(c -> one(c.before(), c.after())).reduce(Counts.NONE, Counts::plus);
  }

  private static Counts one(@Nullable Object before, @Nullable Object after) {
    if (Objects.equals(before, after)) {
      return new Counts(0, 0, 0, 1);
    }
    return before == null
        ? new Counts(1, 0, 0, 0)
        : after == null ? new Counts(0, 0, 1, 0) : new Counts(0, 1, 0, 0);
  }

  private static Map<String, ChangeSummary.Label> byLabel(List<Change> changes) {
    Map<String, Counts> entities = new HashMap<>();
    Map<String, Map<String, Counts>> properties = new HashMap<>();
    for (Change change : changes) {
      Set<String> labels = new HashSet<>();
      Set<String> names = new HashSet<>();
      for (Entity side : Arrays.asList(change.before(), change.after())) {
        if (side != null) {
          labels.addAll(side.labels());
          names.addAll(side.properties().keySet());
        }
      }
      for (String label : labels.isEmpty() ? Set.of("") : labels) {
        entities.merge(label, one(change.before(), change.after()), Counts::plus);
        Map<String, Counts> counts = properties.computeIfAbsent(label, key -> new HashMap<>());
        for (String name : names) {
          Counts one = one(valueOf(change.before(), name), valueOf(change.after(), name));
          if (one.changed() > 0) {
            counts.merge(name, one, Counts::plus);
          }
        }
      }
    }
    Map<String, ChangeSummary.Label> labels = new HashMap<>();
    entities.forEach(
        (label, counts) ->
            labels.put(label, new ChangeSummary.Label(counts, properties.get(label))));
    return labels;
  }

  private static @Nullable Object valueOf(@Nullable Entity entity, String name) {
    return entity == null ? null : entity.properties().get(name);
  }
}
