package dev.graft.mapping;

import dev.graft.graph.Kind;
import dev.graft.graph.Names;
import dev.graft.graph.Schema;
import dev.graft.graph.Texts;
import dev.graft.graph.Type;
import dev.graft.graph.text.ValueFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the names of properties mean in a rule, given the schema and a write's label. */
final class LabelScope {
  /**
   * A name as the store has it.
   *
   * @param type null in an open graph, and where labels differ on it
   * @param tag on a tagged node, the one that it belongs to
   */
  record Found(String storedName, @Nullable Type type, @Nullable String tag) {}

  private final Schema schema;
  private final Names names;
  private final LabelSpec labels;
  private final @Nullable String label;
  private final Map<String, Map<String, Schema.Property>> declared;
  private final boolean tagged;

  /**
   * Makes a scope.
   *
   * @param label the write's one label; null if it has several, none, or one that is not known yet
   */
  LabelScope(Schema schema, Names names, Rule.Target target, @Nullable String label) {
    this.schema = schema;
    this.names = names;
    this.label = label;
    labels = target.labels();
    declared = schema.labels(target.edge() ? Kind.RANKED_EDGE : Kind.NODE);
    tagged = schema.model() == Schema.Model.TAGGED && !target.edge();
  }

  /** Whether a name means the same for every row, so that an unknown one is a mapping error. */
  boolean isCertain() {
    return schema.model() == Schema.Model.OPEN
        || labels.isConstant()
        || (tagged && labels.several());
  }

  boolean namesHaveTags() {
    return tagged;
  }

  /** What a name that is read stands for, or null if it is not declared. */
  @Nullable Found find(String name) {
    if (schema.model() == Schema.Model.OPEN) {
      return new Found(name, null, null);
    }
    Schema.Property own = label == null ? null : declared.getOrDefault(label, Map.of()).get(name);
    if (own != null) {
      return new Found(tagged ? label + "." + name : name, own.type(), tagged ? label : null);
    }
    if (tagged) {
      return findWithTag(name);
    }
    return label == null ? findUnderAnyLabel(name) : null;
  }

  /** What a name that is written stands for, or null if no label of the rule can hold it. */
  @Nullable Found findWritable(String name) {
    Found found = find(name);
    boolean foreign =
        found != null
            && found.tag() != null
            && labels.isConstant()
            && !labels.isEmpty()
            && !labels.constants().contains(found.tag());
    return foreign ? null : found;
  }

  private @Nullable Found findWithTag(String name) {
    for (int dot = name.indexOf('.'); dot >= 0; dot = name.indexOf('.', dot + 1)) {
      String tag = name.substring(0, dot);
      Schema.Property property = declared.getOrDefault(tag, Map.of()).get(name.substring(dot + 1));
      if (property != null) {
        return new Found(name, property.type(), tag);
      }
    }
    return null;
  }

  private @Nullable Found findUnderAnyLabel(String name) {
    Type type = null;
    for (Map<String, Schema.Property> properties : declared.values()) {
      Schema.Property property = properties.get(name);
      if (property != null && type != null && !type.toString().equals(property.type().toString())) {
        return new Found(name, null, null);
      }
      type = property == null ? type : property.type();
    }
    return type == null ? null : new Found(name, type, null);
  }

  /** Says that a property is not declared, and what is. */
  String undeclared(String name) {
    List<String> known = new ArrayList<>();
    for (Map.Entry<String, Map<String, Schema.Property>> entry : declared.entrySet()) {
      String each = entry.getKey();
      boolean any = labels.isEmpty() || !labels.isConstant() || labels.constants().contains(each);
      if (label == null ? any : label.equals(each)) {
        for (String property : entry.getValue().keySet()) {
          known.add(tagged && label == null ? each + "." + property : property);
        }
      }
    }
    return "the property %s is not declared%s; %s%s"
        .formatted(
            Texts.quote(name),
            label == null ? "" : " for " + Texts.quote(label),
            tagged && label == null
                ? "unless a rule has exactly one label, write tag.name"
                : "add it under 'graph'",
            Texts.didYouMean(name, known));
  }

  /**
   * Settles a property.
   *
   * @param strict whether one that is undeclared or cannot fit is a mapping error, not a reject
   */
  PlannedProperty plan(PropertySpec written, ValueFormat format, boolean strict) {
    Found found = findWritable(written.name());
    if (found == null) {
      String message = undeclared(written.name());
      if (strict) {
        throw written.place().mistake(message);
      }
      int name = names.number(written.name());
      return new PlannedProperty(written, written.name(), name, -1, Conversion.NATURAL, message);
    }
    boolean everyRow = found.tag() == null || labels.isConstant();
    PlannedProperty property =
        new PlannedProperty(
            written,
            found.storedName(),
            names.number(found.storedName()),
            everyRow || found.tag() == null ? -1 : names.number(found.tag()),
            Conversion.of(written, found.type(), format, strict),
            null);
    if (strict) {
      property.check();
    }
    return property;
  }
}
