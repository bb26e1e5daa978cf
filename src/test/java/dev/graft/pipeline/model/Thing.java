package dev.graft.pipeline.model;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** A node or an edge of the plain model. A node's endpoints are empty. */
record Thing(Set<String> labels, String from, String to, Map<String, Object> properties) {
  static Thing bare() {
    return new Thing(new TreeSet<>(), "", "", new TreeMap<>());
  }

  Thing copy() {
    return between(from, to);
  }

  Thing between(String newFrom, String newTo) {
    return new Thing(new TreeSet<>(labels), newFrom, newTo, new TreeMap<>(properties));
  }

  /** Removes a label; in a tagged graph, its properties go with it. */
  void drop(String label) {
    labels.remove(label);
    properties.keySet().removeIf(name -> name.startsWith(label + "."));
  }
}
