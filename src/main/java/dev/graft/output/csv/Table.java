package dev.graft.output.csv;

import dev.graft.graph.Edge;
import dev.graft.graph.Entity;
import dev.graft.graph.Kind;
import dev.graft.graph.Limits;
import dev.graft.graph.Schema;
import dev.graft.graph.Texts;
import dev.graft.graph.Type;
import dev.graft.graph.Values;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The columns of one file: those that its label declares, or those that its entities need. */
final class Table {
  /** Past this, entities with other properties start a new table rather than add empty cells. */
  private static final int ROOMY_WIDTH = 500;

  private static final int MOST_IDENTITY_COLUMNS = 3;

  /** What all the rows of a table have in common. */
  record Subject(Kind kind, List<String> labels) {}

  private final Subject subject;
  private final boolean declared;
  private final Map<String, Type> types = new LinkedHashMap<>();
  private boolean hasRanks;

  Table(Subject subject, Schema schema, Entity first) {
    this.subject = subject;
    declared = schema.model() != Schema.Model.OPEN;
    if (declared) {
      schema
          .labels(subject.kind())
          .getOrDefault(subject.labels().get(0), Map.of())
          .forEach((name, property) -> types.put(name, property.type()));
    }
    take(first, Objects.requireNonNull(neededFor(first)));
    if (types.size() + MOST_IDENTITY_COLUMNS > Limits.COLUMNS) {
      throw Cells.cannotHold(first, "more properties than a file may have columns");
    }
  }

  /** Makes room for the entity, unless it disagrees with a column or would add too many. */
  boolean admit(Entity entity) {
    Map<String, Type> needed = neededFor(entity);
    if (needed == null || (!needed.isEmpty() && types.size() + needed.size() > ROOMY_WIDTH)) {
      return false;
    }
    take(entity, needed);
    return true;
  }

  boolean holds(Entity entity) {
    Map<String, Type> needed = neededFor(entity);
    return needed != null && needed.isEmpty();
  }

  /** The columns that the entity would add or tell more about; null if it disagrees with one. */
  private @Nullable Map<String, Type> neededFor(Entity entity) {
    Map<String, Type> needed = new HashMap<>();
    if (declared) {
      return needed;
    }
    for (Map.Entry<String, Object> property : entity.properties().entrySet()) {
      Type column = types.get(property.getKey());
      Type own = ColumnTypes.of(property.getValue());
      if (own == null) {
        String name = Texts.quote(property.getKey());
        throw Cells.cannotHold(
            entity, "a list " + name + " that mixes types which JSON cannot tell apart");
      }
      Type common = column == null ? own : ColumnTypes.common(column, own);
      if (common == null) {
        return null;
      }
      if (!common.equals(column)) {
        needed.put(property.getKey(), common);
      }
    }
    return needed;
  }

  private void take(Entity entity, Map<String, Type> needed) {
    hasRanks |= entity instanceof Edge edge && edge.rank() != 0;
    types.putAll(needed);
  }

  Subject subject() {
    return subject;
  }

  String name() {
    return subject.labels().isEmpty() ? "nodes" : String.join("+", subject.labels());
  }

  boolean hasEdges() {
    return subject.kind() != Kind.NODE;
  }

  boolean hasRanks() {
    return hasRanks;
  }

  /** In declared order, else by name. */
  Map<String, Type> types() {
    return declared ? types : Values.sorted(types);
  }
}
