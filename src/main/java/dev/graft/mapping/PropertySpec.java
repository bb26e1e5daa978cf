package dev.graft.mapping;

import dev.graft.graph.Texts;
import dev.graft.graph.Type;
import dev.graft.graph.ValueType;
import dev.graft.mapping.ValueSpec.Column;
import dev.graft.mapping.yaml.Place;
import dev.graft.write.Merge;
import dev.graft.write.Mode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A property of a rule, as the mapping says it.
 *
 * @param keepsStored whether a null leaves the stored value alone
 */
record PropertySpec(
    String name,
    Place place,
    ValueSpec value,
    @Nullable Type type,
    @Nullable Setting format,
    @Nullable Setting split,
    @Nullable Setting ifNull,
    boolean required,
    Merge merge,
    boolean keepsStored) {
  /** The name that stands for every column that the rule does not otherwise use. */
  static final String REST = "*";

  static final List<String> NULLS = List.of("clear", "keep");
  static final List<String> KEYS =
      List.of(
          "column",
          "template",
          "value",
          "expr",
          "type",
          "format",
          "split",
          "ifNull",
          "required",
          "merge",
          "nulls");

  /** Reads a rule's {@code properties}, in either form. */
  static List<PropertySpec> readAll(Section rule, Mode mode) {
    boolean keepsStored = keepsStored(rule, false);
    Setting all = rule.get("properties");
    List<PropertySpec> properties = new ArrayList<>();
    if (all != null && all.isList()) {
      for (Setting item : all.list()) {
        if (item.isMap()) {
          item.members().forEach(member -> properties.add(read(member, mode, keepsStored)));
        } else {
          properties.add(plain(item.name(), item.place(), null, keepsStored));
        }
      }
    } else {
      for (Setting member : rule.members("properties")) {
        properties.add(read(member, mode, keepsStored));
      }
    }
    Set<String> names = new HashSet<>();
    for (PropertySpec property : properties) {
      if (!names.add(property.name)) {
        throw property.place.mistake(property.subject() + " is listed twice; keep one of them");
      }
    }
    return properties;
  }

  private static boolean keepsStored(Section section, boolean otherwise) {
    Setting nulls = section.get("nulls");
    return nulls == null ? otherwise : nulls.oneOf(NULLS).equals("keep");
  }

  private static PropertySpec plain(
      String name, Place place, @Nullable Type type, boolean keepsStored) {
    Column column = Column.of(name, place);
    return new PropertySpec(
        name, place, column, type, null, null, null, false, Merge.REPLACE, keepsStored);
  }

  private static PropertySpec read(Setting setting, Mode mode, boolean keepsStored) {
    String name = setting.key();
    if (!setting.isMap()) {
      Type type = setting.value().isNull() ? null : type(setting);
      return plain(name, setting.place(), type, keepsStored);
    }
    Section keys = new Section(setting, "a property", KEYS);
    Merge merge = keys.oneOf("merge", Merge.values(), Merge.REPLACE);
    if (merge != Merge.REPLACE && mode != Mode.UPSERT && mode != Mode.UPDATE) {
      keys.refuse("merge", "works only in the modes upsert and update, not in " + mode);
    }
    if (name.equals(REST) && !ValueSpec.isIn(keys)) {
      for (String key : List.of("ifNull", "required", "merge")) {
        keys.refuse(key, "does not go with \"*\"; name the properties that need it");
      }
    }
    Setting type = keys.get("type");
    Setting ifNull = keys.get("ifNull");
    return new PropertySpec(
        name,
        setting.place(),
        ValueSpec.isIn(keys) ? ValueSpec.read(keys) : Column.of(name, setting.place()),
        type == null ? null : type(type),
        keys.get("format"),
        keys.get("split"),
        ifNull == null || ifNull.value().isNull() ? null : ifNull,
        keys.flag("required"),
        merge,
        keepsStored(keys, keepsStored));
  }

  /** A bare {@code list} leaves each item its natural type. */
  private static Type type(Setting setting) {
    return setting.text().equals("list") ? Type.of(ValueType.LIST) : setting.type();
  }

  /** With a value of its own, {@code "*"} is a name like any other. */
  boolean isRest() {
    return name.equals(REST) && value instanceof Column column && column.name().equals(REST);
  }

  /** What {@code "*"} makes of one column. */
  PropertySpec forColumn(String column) {
    Column read = new Column(column, Column.Origin.REST, place);
    return new PropertySpec(
        column, place, read, type, format, split, null, false, merge, keepsStored);
  }

  PropertySpec withoutType() {
    return new PropertySpec(
        name, place, value, null, format, split, ifNull, required, merge, keepsStored);
  }

  String subject() {
    return "the property " + Texts.quote(name);
  }
}
