package dev.graft.write;

import dev.graft.graph.Code;
import dev.graft.graph.Kind;
import dev.graft.graph.Names;
import dev.graft.graph.Rejection;
import dev.graft.graph.Schema;
import dev.graft.graph.Texts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The declared node labels, or edge labels, of a schema, by the numbers of their names. */
final class Declarations {
  /** A property of a label, under its stored name. */
  record Declared(int label, int name, Schema.Property property) {}

  private static final class Label {
    private final List<Declared> properties = new ArrayList<>();
    private @Nullable Declared[] byName = {};
  }

  private final Names names;
  private final Map<String, Map<String, Schema.Property>> source;
  private final String noun;
  private @Nullable Label[] labels = {};

  /** On tagged nodes, each stored name belongs to one label. */
  private @Nullable Declared[] byStoredName = {};

  Declarations(Schema schema, Kind kind, Names names) {
    this.names = names;
    source = schema.labels(kind);
    noun = kind == Kind.NODE ? "node" : "edge";
    for (Map.Entry<String, Map<String, Schema.Property>> entry : source.entrySet()) {
      int number = names.number(entry.getKey());
      Label label = new Label();
      labels = with(labels, number, label);
      for (Map.Entry<String, Schema.Property> property : entry.getValue().entrySet()) {
        int name = names.number(schema.storedName(kind, entry.getKey(), property.getKey()));
        Declared declared = new Declared(number, name, property.getValue());
        label.properties.add(declared);
        label.byName = with(label.byName, name, declared);
        byStoredName = with(byStoredName, name, declared);
      }
    }
  }

  private static <T> @Nullable T[] with(@Nullable T[] table, int index, T value) {
    @Nullable T[] roomy = index < table.length ? table : Arrays.copyOf(table, 2 * index + 1);
    roomy[index] = value;
    return roomy;
  }

  /** The label's properties; a {@link Rejection} if it is not declared. */
  List<Declared> propertiesOf(int label) {
    return label(label).properties;
  }

  /** The label's property of that name; a {@link Rejection} if either is not declared. */
  Declared property(int label, int name) {
    @Nullable Declared[] byName = label(label).byName;
    Declared declared = name < byName.length ? byName[name] : null;
    if (declared == null) {
      List<String> known = new ArrayList<>();
      propertiesOf(label).forEach(each -> known.add(names.text(each.name())));
      throw undeclared("property", name, " of " + Texts.quote(names.text(label)), known);
    }
    return declared;
  }

  /** The tag to which a stored name belongs, or -1. */
  int tagOf(int name) {
    Declared declared = name < byStoredName.length ? byStoredName[name] : null;
    return declared == null ? -1 : declared.label();
  }

  private Label label(int number) {
    Label label = number < labels.length ? labels[number] : null;
    if (label == null) {
      throw undeclared(noun + " label", number, "", List.copyOf(source.keySet()));
    }
    return label;
  }

  private Rejection undeclared(String what, int number, String owner, List<String> known) {
    String name = names.text(number);
    return new Rejection(
        Code.UNDECLARED,
        "%s %s%s is not declared; add it to the schema%s"
            .formatted(what, Texts.quote(name), owner, Texts.didYouMean(name, known)));
  }
}
