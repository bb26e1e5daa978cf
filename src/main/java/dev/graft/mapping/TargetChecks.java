package dev.graft.mapping;

import dev.graft.graph.Schema;
import dev.graft.graph.Texts;
import dev.graft.graph.ValueType;
import dev.graft.write.Merge;
import dev.graft.write.Mode;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks that a rule names its entities in a way that the graph allows. */
final class TargetChecks {
  private TargetChecks() {}

  static void check(Rule rule, Schema schema, Set<String> declaredLabels) {
    Rule.Target target = rule.target();
    if (schema.model() != Schema.Model.OPEN) {
      checkLabels(rule, schema.model(), declaredLabels);
    }
    if (target.edge()) {
      checkEdgeIdentity(rule, schema);
    }
    if (schema.idType().base() == ValueType.INT) {
      checkCanBeInt(target.edge() ? target.from() : target.id());
      checkCanBeInt(target.to());
    }
  }

  private static void checkLabels(Rule rule, Schema.Model model, Set<String> declared) {
    LabelSpec labels = rule.target().labels();
    for (String label : labels.constants()) {
      if (!declared.contains(label)) {
        throw labels
            .place()
            .mistake(
                "the label %s is not declared; add it to '%s' under 'graph'%s"
                    .formatted(
                        Texts.quote(label),
                        rule.target().edge() ? "edges" : "nodes",
                        Texts.didYouMean(label, declared)));
      }
    }
    IdSpec id = rule.target().id();
    boolean deletesById = rule.mode() == Mode.DELETE && (id == null || !id.generated());
    if (labels.isEmpty() && !deletesById) {
      throw labels.place().mistake("a rule needs 'label' in a " + model + " graph");
    }
    if (model == Schema.Model.TYPED && labels.constants().size() > 1) {
      throw labels.place().mistake("a node has exactly one label in a typed graph; keep one");
    }
  }

  private static void checkEdgeIdentity(Rule rule, Schema schema) {
    IdSpec id = rule.target().id();
    String key = schema.edgeKey();
    if (id != null && key != null) {
      throw id.setting()
          .mistake(
              "is not for the edges of this graph, whose edgeKey is %s; map that property instead"
                  .formatted(Texts.quote(key)));
    }
    if (id != null && !schema.edgeIds()) {
      throw id.setting()
          .mistake("is not for edges in a graph with edgeIds: false; tell them apart by 'rank'");
    }
    boolean keyed = key != null && rule.rest() != null;
    for (PropertySpec property : rule.properties()) {
      keyed |= property.name().equals(key);
      if (property.name().equals(key) && property.merge() == Merge.SUM) {
        throw property
            .place()
            .mistake(property.subject() + " is the edgeKey, so it cannot be a sum");
      }
    }
    for (Formula assignment : rule.set()) {
      if (assignment.setting().key().equals(key)) {
        throw assignment.setting().mistake("is the edgeKey; give it under 'properties', not 'set'");
      }
    }
    if (id == null && !keyed && rule.target().from() == null) {
      throw rule.place()
          .mistake(
              "an edge rule needs 'label', 'from' and 'to', or, to delete, "
                  + (key == null ? "'id'" : "the property " + Texts.quote(key)));
    }
  }

  private static void checkCanBeInt(@Nullable IdSpec id) {
    if (id != null && (id.generated() || id.parts().size() > 1)) {
      throw id.setting()
          .mistake(
              "is %s and so is text, but the graph has idType: int; use a number, such as {expr: hash(row.name)}"
                  .formatted(id.generated() ? "generated" : "composite"));
    }
  }
}
