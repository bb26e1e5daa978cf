package dev.graft.mapping;

import dev.graft.mapping.ValueSpec.Column;
import dev.graft.mapping.yaml.Place;
import dev.graft.write.Dangling;
import dev.graft.write.Mode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A node rule or an edge rule, as the mapping says it.
 *
 * @param properties the named ones
 * @param rest what {@code "*"} says of the other columns
 * @param set each assignment, under its property's name as the key
 */
record Rule(
    Place place,
    Target target,
    Mode mode,
    boolean optional,
    @Nullable Formula where,
    @Nullable ItemsSpec each,
    List<PropertySpec> properties,
    @Nullable PropertySpec rest,
    @Nullable Formula when,
    List<Formula> set,
    @Nullable String once,
    @Nullable Pruning prune,
    Dangling dangling,
    boolean shared) {

  /** What names the entity. */
  record Target(
      boolean edge,
      LabelSpec labels,
      @Nullable IdSpec id,
      @Nullable IdSpec from,
      @Nullable IdSpec to,
      @Nullable ValueSpec rank) {}

  /** A rule's {@code prune}. */
  record Pruning(@Nullable Formula filter, boolean fromOnly) {}

  /** The expressions that run when a write is applied, not when its row is read. */
  List<Formula> writeFormulas() {
    List<Formula> formulas = new ArrayList<>(set);
    if (when != null) {
      formulas.add(0, when);
    }
    return formulas;
  }

  /** Every use of a column, but for {@code "*"}. */
  List<Column> columns() {
    List<Column> columns = new ArrayList<>();
    if (each != null) {
      columns.addAll(each.value().columns());
    }
    for (ItemsSpec label : target.labels().fromData()) {
      columns.addAll(label.value().columns());
    }
    for (ValueSpec part : idParts()) {
      columns.addAll(part.columns());
    }
    ValueSpec rank = target.rank();
    if (rank != null) {
      columns.addAll(rank.columns());
    }
    if (where != null) {
      columns.addAll(where.columns());
    }
    for (PropertySpec property : properties) {
      columns.addAll(property.value().columns());
    }
    for (Formula formula : writeFormulas()) {
      columns.addAll(formula.columns());
    }
    return columns;
  }

  /** The values that make up the id and the endpoints. */
  List<ValueSpec> idParts() {
    List<ValueSpec> parts = new ArrayList<>();
    addParts(target.id(), parts);
    addParts(target.from(), parts);
    addParts(target.to(), parts);
    return parts;
  }

  private static void addParts(@Nullable IdSpec id, List<ValueSpec> parts) {
    if (id != null) {
      parts.addAll(id.parts());
    }
  }
}
