package dev.graft.store;

import dev.graft.graph.Bytes;
import dev.graft.graph.ChangeSummary;
import dev.graft.graph.Counts;
import dev.graft.graph.Slice;
import dev.graft.graph.Stats;
import dev.graft.graph.Texts;
import dev.graft.graph.ValueType;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Counts by name that add up across writers and runs: what a graph holds, and what was done to it.
 */
final class Counters {
  // What is counted. For a property, a value type's tag stands in the place of PRESENT.
  static final int PRESENT = 0;
  static final int CREATED = 60;
  static final int UPDATED = 61;
  static final int DELETED = 62;
  static final int UNCHANGED = 63;

  private static final int EDGES_FLAG = 1;
  private static final int LABEL_FLAG = 2;
  private static final int PROPERTY_FLAG = 4;

  /** Without a label it is about all nodes or edges; without a property, about whole entities. */
  record Key(boolean edges, @Nullable String label, @Nullable String property, int what)
      implements Comparable<Key> {
    @Override
    public int compareTo(Key other) {
      int order = Boolean.compare(edges, other.edges);
      order = order != 0 ? order : compare(label, other.label);
      order = order != 0 ? order : compare(property, other.property);
      return order != 0 ? order : Integer.compare(what, other.what);
    }

    private static int compare(@Nullable String left, @Nullable String right) {
      return left == null || right == null
          ? Boolean.compare(left != null, right != null)
          : Texts.compare(left, right);
    }
  }

  private final Map<Key, Long> counts = new TreeMap<>();

  void add(Key key, long count) {
    long sum = counts.getOrDefault(key, 0L) + count;
    if (sum == 0) {
      counts.remove(key);
    } else {
      counts.put(key, sum);
    }
  }

  void addAll(Counters other) {
    for (Map.Entry<Key, Long> entry : other.counts.entrySet()) {
      add(entry.getKey(), entry.getValue());
    }
  }

  /** Adds what the other says of the graph's content, and leaves out what was done. */
  void addContent(Counters other) {
    for (Map.Entry<Key, Long> entry : other.counts.entrySet()) {
      if (entry.getKey().what < CREATED) {
        add(entry.getKey(), entry.getValue());
      }
    }
  }

  long total(boolean edges) {
    return counts.getOrDefault(new Key(edges, null, null, PRESENT), 0L);
  }

  Stats stats() {
    return new Stats(total(false), total(true), labelStats(false), labelStats(true));
  }

  private Map<String, Stats.Label> labelStats(boolean edges) {
    Map<String, Stats.Label> labels = new LinkedHashMap<>();
    Map<String, Map<ValueType, Long>> properties = new LinkedHashMap<>();
    for (Map.Entry<Key, Long> entry : counts.entrySet()) {
      Key key = entry.getKey();
      if (key.edges != edges || key.label == null) {
        continue;
      }
      // A label's own count sorts before those of its properties.
      if (key.property == null) {
        properties = new LinkedHashMap<>();
        labels.put(
            key.label, new Stats.Label(entry.getValue(), Collections.unmodifiableMap(properties)));
      } else {
        Map<ValueType, Long> types = new TreeMap<>(properties.getOrDefault(key.property, Map.of()));
        types.put(ValueType.ofTag(key.what), entry.getValue());
        properties.put(key.property, Collections.unmodifiableMap(types));
      }
    }
    return Collections.unmodifiableMap(labels);
  }

  ChangeSummary summary() {
    return new ChangeSummary(
        changes(false, null, null),
        changes(true, null, null),
        labelChanges(false),
        labelChanges(true));
  }

  private Map<String, ChangeSummary.Label> labelChanges(boolean edges) {
    Map<String, Map<String, Counts>> properties = new HashMap<>();
    for (Key key : counts.keySet()) {
      if (key.edges == edges && key.label != null && key.what >= CREATED) {
        Map<String, Counts> ofLabel = properties.getOrDefault(key.label, new HashMap<>());
        properties.put(key.label, ofLabel);
        if (key.property != null) {
          ofLabel.put(key.property, changes(edges, key.label, key.property));
        }
      }
    }
    Map<String, ChangeSummary.Label> labels = new HashMap<>();
    for (Map.Entry<String, Map<String, Counts>> label : properties.entrySet()) {
      Counts entities = changes(edges, label.getKey(), null);
      labels.put(label.getKey(), new ChangeSummary.Label(entities, label.getValue()));
    }
    return labels;
  }

  private Counts changes(boolean edges, @Nullable String label, @Nullable String property) {
    return new Counts(
        counts.getOrDefault(new Key(edges, label, property, CREATED), 0L),
        counts.getOrDefault(new Key(edges, label, property, UPDATED), 0L),
        counts.getOrDefault(new Key(edges, label, property, DELETED), 0L),
        counts.getOrDefault(new Key(edges, label, property, UNCHANGED), 0L));
  }

  static Counters read(Slice in) {
    Counters counters = new Counters();
    while (!in.isEmpty()) {
      int flags = in.readByte();
      String label = (flags & LABEL_FLAG) != 0 ? in.readText() : null;
      String property = (flags & PROPERTY_FLAG) != 0 ? in.readText() : null;
      Key key = new Key((flags & EDGES_FLAG) != 0, label, property, in.readByte());
      counters.add(key, in.readSigned());
    }
    return counters;
  }

  Slice toBytes() {
    Bytes out = new Bytes();
    for (Map.Entry<Key, Long> entry : counts.entrySet()) {
      Key key = entry.getKey();
      out.putByte(
          (key.edges ? EDGES_FLAG : 0)
              | (key.label != null ? LABEL_FLAG : 0)
              | (key.property != null ? PROPERTY_FLAG : 0));
      if (key.label != null) {
        out.putText(key.label);
      }
      if (key.property != null) {
        out.putText(key.property);
      }
      out.putByte(key.what).putSigned(entry.getValue());
    }
    return new Slice().set(out);
  }
}
