package dev.graft.graph;

import java.util.Map;

/**
 * What a graph holds, in counts. An entity counts under each of its labels; one with no label
 * counts under the empty name. Labels and properties are in code point order.
 */
public record Stats(
    long nodes, long edges, Map<String, Label> nodeLabels, Map<String, Label> edgeLabels) {
  /**
   * The entities with one label.
   *
   * @param properties for each name, how many of them hold a value of each type there
   */
  public record Label(long count, Map<String, Map<ValueType, Long>> properties) {}
}
