package dev.graft.graph;

import java.util.Map;

/**
 * What changed, in counts. An entity counts under each label that it has before or after; one with
 * no label counts under the empty name.
 */
public record ChangeSummary(
    Counts nodes, Counts edges, Map<String, Label> nodeLabels, Map<String, Label> edgeLabels) {
  public static final ChangeSummary NONE =
      new ChangeSummary(Counts.NONE, Counts.NONE, Map.of(), Map.of());

  /**
   * The changes under one label.
   *
   * @param properties for each name, the entities where it was added (created), replaced (updated)
   *     or removed (deleted)
   */
  public record Label(Counts entities, Map<String, Counts> properties) {
    public Label {
      properties = Values.sorted(properties);
    }
  }

  public ChangeSummary {
    nodeLabels = Values.sorted(nodeLabels);
    edgeLabels = Values.sorted(edgeLabels);
  }

  public boolean isEmpty() {
    return nodes.changed() == 0 && edges.changed() == 0;
  }
}
