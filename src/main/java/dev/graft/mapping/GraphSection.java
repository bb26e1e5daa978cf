package dev.graft.mapping;

import dev.graft.graph.Schema;
import dev.graft.graph.Schema.Model;
import dev.graft.graph.Schema.Property;
import dev.graft.graph.Texts;
import dev.graft.graph.Type;
import dev.graft.graph.ValueType;
import dev.graft.graph.Values;
import dev.graft.mapping.yaml.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The {@code graph} of a mapping, and what it makes of a store's schema. */
final class GraphSection {
  static final List<String> KEYS =
      List.of("model", "idType", "edgeIds", "edgeKey", "nodes", "edges");
  static final List<String> PROPERTY_KEYS = List.of("type", "default", "notNull");

  private record Declared(String name, Place place, Property property) {}

  private record Label(String name, Place place, List<Declared> properties) {}

  private final Section section;
  private final List<Label> nodes;
  private final List<Label> edges;

  /** The options as a new store would have them. */
  private final Schema options;

  GraphSection(Section section) {
    this.section = section;
    nodes = labels(section.members("nodes"));
    edges = labels(section.members("edges"));
    Setting edgeKey = section.get("edgeKey");
    options =
        new Schema(
            section.oneOf("model", Model.values(), Model.OPEN),
            idType(section.get("idType")),
            !section.has("edgeIds") || section.flag("edgeIds"),
            edgeKey == null || edgeKey.value().isNull() ? null : edgeKey.name(),
            Map.of(),
            Map.of());
  }

  private static Type idType(@Nullable Setting setting) {
    Type type = setting == null ? Type.STRING : Type.parse(setting.text());
    if (type != null && type.base() == ValueType.STRING) {
      return type;
    }
    if (setting != null && (type == null || type.base() != ValueType.INT || type.size() < 64)) {
      setting.oneOf(List.of("string", "int"));
    }
    return Type.INT;
  }

  private static List<Label> labels(List<Setting> settings) {
    List<Label> labels = new ArrayList<>();
    for (Setting label : settings) {
      List<Declared> properties = new ArrayList<>();
      for (Setting property : label.members()) {
        properties.add(new Declared(property.key(), property.place(), property(property)));
      }
      labels.add(new Label(label.key(), label.place(), properties));
    }
    return labels;
  }

  private static Property property(Setting setting) {
    if (!setting.isMap()) {
      return Property.of(new Setting("type", setting.place(), setting.value()).type());
    }
    Section keys = new Section(setting, "a declared property", PROPERTY_KEYS);
    Type type = keys.need("type", "for example, type: string").type();
    Setting given = keys.get("default");
    Object value = given == null ? null : Constants.value(given, Conversion.to(type));
    if (given != null && value == null && keys.flag("notNull")) {
      throw given.mistake("cannot be null for a property that is notNull");
    }
    return new Property(type, keys.flag("notNull"), given != null, value);
  }

  /** The stored schema with whatever this section adds, or the schema of a new store. */
  Schema over(@Nullable Schema stored) {
    Schema base = stored == null ? options : stored;
    checkSame("model", options.model().toString(), base.model().toString());
    checkSame("idType", options.idType().toString(), base.idType().toString());
    checkSame("edgeIds", String.valueOf(options.edgeIds()), String.valueOf(base.edgeIds()));
    checkSame("edgeKey", shown(options.edgeKey()), shown(base.edgeKey()));
    if (base.model() == Model.OPEN && !(nodes.isEmpty() && edges.isEmpty())) {
      throw (nodes.isEmpty() ? edges : nodes)
          .get(0)
          .place()
          .mistake(
              stored == null
                  ? "an open graph has no schema; say model: typed or model: tagged"
                  : "the store's model is open, which has no schema; use a new store for one");
    }
    checkKeyHasNoDefault(base.edgeKey());
    Schema grown =
        new Schema(
            base.model(),
            base.idType(),
            base.edgeIds(),
            base.edgeKey(),
            grow(base.nodes(), nodes),
            grow(base.edges(), edges));
    if (grown.model() == Model.TAGGED) {
      checkStoredNamesDiffer(grown);
    }
    return grown;
  }

  private void checkKeyHasNoDefault(@Nullable String edgeKey) {
    for (Label label : edges) {
      for (Declared declared : label.properties()) {
        if (declared.name().equals(edgeKey) && declared.property().defaultValue() != null) {
          throw declared
              .place()
              .mistake(
                  "the property %s is the edgeKey, so a default would make one edge of all that have no key; remove it"
                      .formatted(Texts.quote(declared.name())));
        }
      }
    }
  }

  private void checkSame(String key, String wanted, String stored) {
    if (!wanted.equals(stored)) {
      section.refuse(
          key,
          "is %s here, but %s in the store, where it cannot change; leave it out, or use a new store"
              .formatted(wanted, stored));
    }
  }

  private static String shown(@Nullable Object value) {
    return value == null ? "null" : Texts.quote(Values.text(value));
  }

  private static Map<String, Map<String, Property>> grow(
      Map<String, Map<String, Property>> stored, List<Label> labels) {
    Map<String, Map<String, Property>> grown = new HashMap<>(stored);
    for (Label label : labels) {
      Map<String, Property> properties =
          new LinkedHashMap<>(stored.getOrDefault(label.name(), Map.of()));
      for (Declared declared : label.properties()) {
        Property known = properties.putIfAbsent(declared.name(), declared.property());
        if (stored.containsKey(label.name())) {
          checkGrowth(label, declared, known);
        }
      }
      grown.put(label.name(), properties);
    }
    return grown;
  }

  private static void checkGrowth(Label label, Declared declared, @Nullable Property known) {
    Property wanted = declared.property();
    String difference;
    if (known == null) {
      difference =
          wanted.notNull() ? "is new and notNull, but stored entities have no value" : null;
    } else {
      difference = difference(wanted, known);
    }
    if (difference != null) {
      throw declared
          .place()
          .mistake(
              "the property %s of %s %s; a schema can only gain labels, and properties that may be null"
                  .formatted(Texts.quote(declared.name()), Texts.quote(label.name()), difference));
    }
  }

  private static @Nullable String difference(Property wanted, Property known) {
    if (!wanted.type().toString().equals(known.type().toString())) {
      return "has type " + wanted.type() + " here, but " + known.type() + " in the store";
    }
    if (wanted.notNull() != known.notNull()) {
      return "has notNull: " + wanted.notNull() + " here, but " + known.notNull() + " in the store";
    }
    if (wanted.hasDefault() != known.hasDefault()
        || !Objects.equals(defaultText(wanted), defaultText(known))) {
      return "has " + defaultOf(wanted) + " here, but " + defaultOf(known) + " in the store";
    }
    return null;
  }

  private static @Nullable String defaultText(Property property) {
    Object value = property.defaultValue();
    return value == null ? null : Values.text(value);
  }

  private static String defaultOf(Property property) {
    return property.hasDefault() ? "the default " + shown(property.defaultValue()) : "no default";
  }

  /** Tag {@code a} with property {@code b.c} and tag {@code a.b} with {@code c} would be one. */
  private void checkStoredNamesDiffer(Schema schema) {
    Map<String, String> tagByStoredName = new HashMap<>();
    for (Map.Entry<String, Map<String, Property>> tag : schema.nodes().entrySet()) {
      for (String property : tag.getValue().keySet()) {
        String storedName = tag.getKey() + "." + property;
        String other = tagByStoredName.put(storedName, tag.getKey());
        if (other != null) {
          section.refuse(
              "nodes",
              "gives the tags %s and %s each a property that is stored as %s; rename one"
                  .formatted(shown(other), shown(tag.getKey()), shown(storedName)));
        }
      }
    }
  }
}
