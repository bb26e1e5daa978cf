package dev.graft.output.neo4j;

import dev.graft.graph.Stats;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/**
 * The labels and property names that pushes have brought to a database, as they are spelled there.
 * With no old version to compare, they tell what is graft's to remove from what others added.
 */
record OwnNames(Set<String> labels, Set<String> nodeProperties, Set<String> edgeProperties) {
  /** Those of a graph. It refuses a name that Neo4j cannot hold, before anything is sent. */
  static OwnNames of(Stats graph) {
    Set<String> labels = new TreeSet<>(graph.nodeLabels().keySet());
    labels.remove("");
    labels.remove(Reserved.NODE);
    labels.forEach(Conversion::nodeLabel);
    graph.edgeLabels().keySet().forEach(Conversion::edgeLabel);
    return new OwnNames(
        labels,
        properties(graph.nodeLabels(), Conversion::nodeProperty),
        properties(graph.edgeLabels(), Conversion::edgeProperty));
  }

  private static Set<String> properties(
      Map<String, Stats.Label> labels, UnaryOperator<String> spelling) {
    Set<String> names = new TreeSet<>();
    for (Stats.Label label : labels.values()) {
      label.properties().keySet().forEach(name -> names.add(spelling.apply(name)));
    }
    return names;
  }

  OwnNames plus(OwnNames other) {
    return new OwnNames(
        union(labels, other.labels),
        union(nodeProperties, other.nodeProperties),
        union(edgeProperties, other.edgeProperties));
  }

  private static Set<String> union(Set<String> one, Set<String> other) {
    Set<String> all = new TreeSet<>(one);
    all.addAll(other);
    return all;
  }
}
