package dev.graft.script.ngql;

import dev.graft.graph.Code;
import dev.graft.graph.Entity;
import dev.graft.graph.JsonText;
import dev.graft.graph.Kind;
import dev.graft.graph.Node;
import dev.graft.graph.Rejection;
import dev.graft.graph.Schema;
import dev.graft.graph.Texts;
import dev.graft.graph.Type;
import dev.graft.graph.ValueType;
import dev.graft.script.edit.Ids;
import dev.graft.script.edit.Storable;
import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What NebulaGraph asks of vids, names and values, in terms of a tagged schema. */
final class Space {
  /** The years 1 to 9999. */
  private static final long FIRST_SECOND = -62_135_596_800L;

  private static final long LAST_SECOND = 253_402_300_799L;

  private Space() {}

  /** The node id that a vid stands for. */
  static String id(@Nullable Object vid, Schema schema) {
    Type type = schema.idType();
    boolean fits =
        type.base() == ValueType.INT
            ? vid instanceof Long
            : vid instanceof String || (vid instanceof Long && type.size() == 0);
    if (!fits) {
      throw Rejection.badValue(
          "the vid %s is not of this space's vid type, %s; write it as one"
              .formatted(Texts.printable(JsonText.of(vid)), type));
    }
    return Ids.ofNode(vid, type);
  }

  static Object vid(String id, Schema schema) {
    return schema.idType().base() == ValueType.INT ? (Object) Long.valueOf(id) : id;
  }

  static String noun(Kind kind) {
    return kind == Kind.NODE ? "tag" : "edge type";
  }

  /** The properties of a tag or an edge type, in declared order. */
  static Map<String, Schema.Property> declared(Schema schema, Kind kind, String label) {
    Map<String, Schema.Property> properties = schema.labels(kind).get(label);
    if (properties == null) {
      throw new Rejection(
          Code.UNDECLARED,
          "there is no %s %s; create it first%s"
              .formatted(
                  noun(kind),
                  Texts.quote(label),
                  Texts.didYouMean(label, schema.labels(kind).keySet())));
    }
    return properties;
  }

  static Type typeOf(Schema schema, Kind kind, String label, String name) {
    Map<String, Schema.Property> properties = declared(schema, kind, label);
    Schema.Property property = properties.get(name);
    if (property == null) {
      throw new Rejection(
          Code.UNDECLARED,
          "%s %s has no property %s%s"
              .formatted(
                  noun(kind),
                  Texts.quote(label),
                  Texts.quote(name),
                  Texts.didYouMean(name, properties.keySet())));
    }
    return property.type();
  }

  /** The value for a property of that type, where an int is a timestamp as seconds. */
  static @Nullable Object valueFor(Type type, @Nullable Object value) {
    if (type.base() != ValueType.TIMESTAMP || !(value instanceof Long seconds)) {
      return Storable.of(value);
    }
    if (seconds < FIRST_SECOND || seconds > LAST_SECOND) {
      throw Rejection.badValue(seconds + " is out of range for a timestamp; give it in seconds");
    }
    return Instant.ofEpochSecond(seconds);
  }

  /** One label's properties under their own names, with null where a declared one is absent. */
  static Map<String, @Nullable Object> properties(Entity entity, String label, Schema schema) {
    Kind kind = entity instanceof Node ? Kind.NODE : Kind.RANKED_EDGE;
    Map<String, @Nullable Object> properties = new TreeMap<>(Texts.BY_CODE_POINT);
    for (String name : declared(schema, kind, label).keySet()) {
      properties.put(name, entity.properties().get(schema.storedName(kind, label, name)));
    }
    return properties;
  }
}
