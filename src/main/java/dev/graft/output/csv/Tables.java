package dev.graft.output.csv;

import dev.graft.graph.Edge;
import dev.graft.graph.Entity;
import dev.graft.graph.Kind;
import dev.graft.graph.Limits;
import dev.graft.graph.Node;
import dev.graft.graph.Schema;
import dev.graft.graph.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Sorts entities into tables. A label has one, unless exactness takes more: in an open graph each
 * set of labels has its own, and so have entities that disagree on a property's type.
 */
final class Tables {
  /** No source of a mapping takes fewer bytes, so more tables than this could never be loaded. */
  private static final int MOST = Limits.MAPPING_BYTES / 48;

  private final Schema schema;
  private final Map<Table.Subject, List<Table>> bySubject = new HashMap<>();
  private final List<Table> all = new ArrayList<>();

  Tables(Schema schema) {
    this.schema = schema;
  }

  void makeRoomFor(Entity entity) {
    for (Table.Subject subject : subjectsOf(entity)) {
      List<Table> tables = bySubject.computeIfAbsent(subject, unused -> new ArrayList<>());
      if (tables.stream().noneMatch(table -> table.admit(entity))) {
        tables.add(newTable(subject, entity));
      }
    }
  }

  private Table newTable(Table.Subject subject, Entity first) {
    if (all.size() == MOST) {
      throw MappingText.tooLarge();
    }
    Table table = new Table(subject, schema, first);
    all.add(table);
    return table;
  }

  /** The tables that have a row for the entity: one, or one for each of its tags. */
  List<Table> holding(Entity entity) {
    List<Table> holding = new ArrayList<>(1);
    for (Table.Subject subject : subjectsOf(entity)) {
      List<Table> tables = bySubject.getOrDefault(subject, List.of());
      int at = 0;
      while (at < tables.size() - 1 && !tables.get(at).holds(entity)) {
        at++;
      }
      holding.add(tables.get(at));
    }
    return holding;
  }

  /** Nodes before edges, and each by label. */
  List<Table> all() {
    Comparator<Table> byName = Comparator.comparing(Table::name, Texts.BY_CODE_POINT);
    return all.stream()
        .sorted(Comparator.comparing(Table::hasEdges).thenComparing(byName))
        .toList();
  }

  private List<Table.Subject> subjectsOf(Entity entity) {
    if (entity instanceof Node && schema.model() == Schema.Model.TAGGED) {
      return entity.labels().stream()
          .map(tag -> new Table.Subject(Kind.NODE, List.of(tag)))
          .toList();
    }
    return List.of(new Table.Subject(kindOf(entity), entity.labels()));
  }

  /** An edge that has its id from the graph's edge key gets it from there again. */
  private Kind kindOf(Entity entity) {
    if (!(entity instanceof Edge edge)) {
      return Kind.NODE;
    }
    boolean keyed = schema.edgeKey() != null && edge.properties().containsKey(schema.edgeKey());
    return edge.id() == null || keyed ? Kind.RANKED_EDGE : Kind.ID_EDGE;
  }
}
