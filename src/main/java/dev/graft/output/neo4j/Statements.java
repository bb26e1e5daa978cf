package dev.graft.output.neo4j;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.graft.graph.Change;
import dev.graft.graph.Edge;
import dev.graft.graph.Entity;
import dev.graft.graph.Node;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Turns a batch of converted changes, each to another entity, into statements. Labels cannot be
 * parameters, so there is a statement for each set of them.
 */
final class Statements {
  private Statements() {}

  /** For nodes that are certainly not there. */
  static List<Statement> createNodes(List<Change> changes) {
    List<Statement> statements = new ArrayList<>();
    grouped(changes, change -> change.entity().labels())
        .forEach(
            (labels, group) -> {
              List<Map<String, Object>> nodes = withIdentities(group);
              Columns columns = new Columns(nodes);
              List<?> rows = nodes.stream().map(columns::row).toList();
              statements.add(new Statement(Cypher.createNodes(labels, columns), rows));
            });
    return statements;
  }

  /** For edges that are certainly not there. A node is looked up once for all that leave it. */
  static List<Statement> createEdges(List<Change> changes) {
    List<Statement> statements = new ArrayList<>();
    grouped(changes, change -> edge(change).label())
        .forEach(
            (type, group) -> {
              List<Map<String, Object>> edges = withIdentities(group);
              Columns columns = new Columns(edges);
              Map<String, List<Object>> byStart = new LinkedHashMap<>();
              for (int i = 0; i < group.size(); i++) {
                Edge edge = edge(group.get(i));
                List<@Nullable Object> row = columns.row(edges.get(i));
                row.add(edge.to());
                byStart.computeIfAbsent(edge.from(), unused -> new ArrayList<>()).add(row);
              }
              List<Object> rows = new ArrayList<>();
              byStart.forEach((from, leaving) -> rows.add(List.of(from, leaving)));
              statements.add(new Statement(Cypher.createEdges(type, columns), rows));
            });
    return statements;
  }

  static List<Statement> mergeNodes(List<Change> changes) {
    List<Statement> statements = new ArrayList<>();
    grouped(changes, change -> List.of(change.entity().labels(), lostLabels(change)))
        .forEach(
            (labels, group) ->
                statements.add(
                    new Statement(
                        Cypher.mergeNodes(labels.get(0), labels.get(1)), nodeRows(group))));
    return statements;
  }

  /** For nodes that have no edge of graft's left. */
  static List<Statement> deleteNodes(List<Change> changes) {
    List<Statement> statements = new ArrayList<>();
    statements.add(new Statement(Cypher.DELETE_NODES, nodeIds(changes)));
    grouped(changes, change -> change.entity().labels())
        .forEach(
            (labels, group) ->
                statements.add(new Statement(Cypher.stripNodes(labels), nodeRows(group))));
    return statements;
  }

  static List<?> nodeIds(List<Change> changes) {
    return changes.stream().map(change -> List.of(nodeId(change))).toList();
  }

  /** For edges that are written where they were, or deleted. */
  static List<Statement> mergeEdges(List<Change> changes) {
    record Group(String type, boolean byId, boolean deleted) {}
    List<Statement> statements = new ArrayList<>();
    grouped(
            changes,
            change ->
                new Group(edge(change).label(), edge(change).id() != null, change.after() == null))
        .forEach(
            (group, members) -> {
              String type = group.type();
              String body;
              if (group.byId()) {
                body = group.deleted() ? Cypher.deleteEdgesById(type) : Cypher.mergeEdgesById(type);
              } else {
                body =
                    group.deleted()
                        ? Cypher.deleteEdgesByRank(type)
                        : Cypher.mergeEdgesByRank(type);
              }
              statements.add(
                  new Statement(body, group.byId() ? idRows(members) : rankRows(members)));
            });
    return statements;
  }

  private static List<?> nodeRows(List<Change> changes) {
    return changes.stream().map(change -> List.of(nodeId(change), assignments(change))).toList();
  }

  private static List<?> idRows(List<Change> changes) {
    List<Object> rows = new ArrayList<>();
    for (Change change : changes) {
      Edge edge = edge(change);
      rows.add(List.of(edge.from(), edge.to(), String.valueOf(edge.id()), edgeAssignments(change)));
    }
    return rows;
  }

  private static List<?> rankRows(List<Change> changes) {
    List<Object> rows = new ArrayList<>();
    grouped(changes, change -> List.of(edge(change).from(), edge(change).to()))
        .forEach(
            (ends, parallel) -> {
              Map<String, Object> byRank = new LinkedHashMap<>();
              for (Change change : parallel) {
                byRank.put(Long.toString(edge(change).rank()), edgeAssignments(change));
              }
              rows.add(List.of(ends.get(0), ends.get(1), byRank));
            });
    return rows;
  }

  private static Map<String, @Nullable Object> edgeAssignments(Change change) {
    return change.after() == null ? new HashMap<>() : assignments(change);
  }

  /** Every new value, since a cut push may have left any state, and null for what is gone. */
  private static Map<String, @Nullable Object> assignments(Change change) {
    Map<String, @Nullable Object> assignments = new LinkedHashMap<>();
    if (change.before() != null) {
      change.before().properties().keySet().forEach(name -> assignments.put(name, null));
    }
    if (change.after() != null) {
      assignments.putAll(change.after().properties());
    }
    return assignments;
  }

  private static List<String> lostLabels(Change change) {
    Entity before = change.before();
    List<String> lost = new ArrayList<>(before == null ? List.of() : before.labels());
    lost.removeAll(change.entity().labels());
    return lost;
  }

  private static List<Map<String, Object>> withIdentities(List<Change> changes) {
    return changes.stream().map(change -> withIdentity(change.entity())).toList();
  }

  /** All the properties that a converted entity has in a database. */
  static Map<String, Object> withIdentity(Entity entity) {
    Map<String, Object> properties = new HashMap<>(entity.properties());
    if (entity instanceof Node node) {
      properties.put(Reserved.ID, node.id());
    } else if (entity instanceof Edge edge) {
      String id = edge.id();
      properties.put(id != null ? Reserved.ID : Reserved.RANK, id != null ? id : edge.rank());
    }
    return properties;
  }

  private static <K> Map<K, List<Change>> grouped(
      Collection<Change> changes, Function<Change, K> key) {
    return changes.stream().collect(groupingBy(key, LinkedHashMap::new, toList()));
  }

  private static String nodeId(Change change) {
    return ((Node) change.entity()).id();
  }

  private static Edge edge(Change change) {
    return (Edge) change.entity();
  }
}
