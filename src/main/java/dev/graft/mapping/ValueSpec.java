package dev.graft.mapping;

import dev.graft.graph.Texts;
import dev.graft.mapping.yaml.Place;
import java.util.ArrayList;
import java.util.List;

/** Where a value comes from, as the mapping says it. */
sealed interface ValueSpec {
  List<String> KEYS = List.of("column", "template", "value", "expr");

  /** Each column that the value reads. */
  List<Column> columns();

  /** What a reject calls it. */
  String subject();

  /** A column's name, a JSON path, or one of the names that start with a dollar sign. */
  record Column(String name, Origin origin, Place place) implements ValueSpec {
    /** What the name refers to. */
    enum Origin {
      ROW,
      /** A column or a top-level key that {@code "*"} found; a dot in it is no path. */
      REST,
      ITEM,
      KEY,
      FILE,
      LINE
    }

    /** Compiling a JSON path takes time that grows with the square of its parts. */
    private static final int MOST_PARTS = 1000;

    public Column {
      if (origin != Origin.REST && name.split("\\.", MOST_PARTS + 1).length > MOST_PARTS) {
        throw place.mistake(Texts.quote(name) + " is past the limit of 1,000 parts with dots");
      }
    }

    static Column of(String name, Place place) {
      Origin origin =
          switch (name) {
            case "$item" -> Origin.ITEM;
            case "$key" -> Origin.KEY;
            case "$file" -> Origin.FILE;
            case "$line" -> Origin.LINE;
            default -> name.startsWith("$item.") ? Origin.ITEM : Origin.ROW;
          };
      return new Column(name, origin, place);
    }

    boolean isOfItem() {
      return origin == Origin.ITEM || origin == Origin.KEY;
    }

    @Override
    public List<Column> columns() {
      return List.of(this);
    }

    @Override
    public String subject() {
      return "column " + Texts.quote(name);
    }
  }

  /** Text with columns in it; there is a text before each column and one after the last. */
  record Template(String written, List<String> texts, List<Column> columns) implements ValueSpec {
    static Template parse(Setting setting) {
      String written = setting.text();
      List<String> texts = new ArrayList<>();
      List<Column> columns = new ArrayList<>();
      StringBuilder text = new StringBuilder();
      int at = 0;
      while (at < written.length()) {
        char next = written.charAt(at);
        if (written.startsWith("{{", at) || written.startsWith("}}", at)) {
          text.append(next);
          at += 2;
        } else if (next == '{') {
          int end = written.indexOf('}', at);
          if (end <= at + 1) {
            throw setting.mistake(
                "needs a column's name and '}' after '{'; write '{{' for a brace");
          }
          texts.add(text.toString());
          text.setLength(0);
          columns.add(Column.of(written.substring(at + 1, end), setting.place()));
          at = end + 1;
        } else {
          text.append(next);
          at++;
        }
      }
      texts.add(text.toString());
      return new Template(written, texts, columns);
    }

    @Override
    public String subject() {
      return "template " + Texts.quote(written);
    }
  }

  /** The same for every row. */
  record Constant(Setting setting) implements ValueSpec {
    @Override
    public List<Column> columns() {
      return List.of();
    }

    @Override
    public String subject() {
      return "the constant on line " + setting.place().line() + " of the mapping";
    }
  }

  /** An expression over the row. */
  record Computed(Formula formula) implements ValueSpec {
    @Override
    public List<Column> columns() {
      return formula.columns();
    }

    @Override
    public String subject() {
      return "expression " + Texts.quote(formula.setting().text());
    }
  }

  /** Reads a column's name, a template, or a map with nothing but a value. */
  static ValueSpec read(Setting setting) {
    if (setting.isMap()) {
      return read(sectionOf(setting, KEYS));
    }
    return setting.name().indexOf('{') >= 0
        ? Template.parse(setting)
        : Column.of(setting.name(), setting.place());
  }

  /** Opens a value in map form, minding that YAML takes a template without quotes for a map. */
  static Section sectionOf(Setting map, List<String> keys) {
    List<Setting> members = map.members();
    if (members.size() == 1 && members.get(0).value().isNull()) {
      String key = members.get(0).key();
      if (!keys.contains(key)) {
        throw map.mistake(
            "has a template without quotes; write \"{" + Texts.printable(key) + "}\"");
      }
    }
    return new Section(map, "a value in " + Texts.quote(map.key()), keys);
  }

  static boolean isIn(Section section) {
    for (String key : KEYS) {
      if (section.has(key)) {
        return true;
      }
    }
    return false;
  }

  static ValueSpec read(Section section) {
    Setting found = null;
    for (String key : KEYS) {
      if (found != null) {
        section.refuse(key, "cannot go with '" + found.key() + "'; a value has only one origin");
      } else {
        found = section.get(key);
      }
    }
    if (found == null) {
      throw section.place().mistake("a value needs one of " + String.join(", ", KEYS));
    }
    return switch (found.key()) {
      case "column" -> Column.of(found.name(), found.place());
      case "template" -> Template.parse(found);
      case "value" -> new Constant(found);
      default -> new Computed(Formula.read(found, Formula.Reach.ROW));
    };
  }
}
