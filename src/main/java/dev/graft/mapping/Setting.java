package dev.graft.mapping;

import dev.graft.expr.Expr;
import dev.graft.expr.ExpressionException;
import dev.graft.expr.Expressions;
import dev.graft.graph.Allowance;
import dev.graft.graph.GraftException;
import dev.graft.graph.Texts;
import dev.graft.graph.Type;
import dev.graft.mapping.yaml.Place;
import dev.graft.mapping.yaml.Yaml;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The value of one key of a mapping, read as whatever that key wants. */
record Setting(String key, Place place, Yaml value) {
  static Setting of(Yaml.Entry entry) {
    return new Setting(entry.key(), entry.place(), entry.value());
  }

  /** A mistake whose message goes on from the key's name, as in "must be a list". */
  GraftException mistake(String rest) {
    return place.mistake(Texts.quote(key) + " " + rest);
  }

  /** The text as written, which may be empty. */
  String text() {
    if (value instanceof Yaml.Scalar scalar) {
      return scalar.text();
    }
    throw mistake("must be text, not " + shape() + "; put quotes around text with { } or [ ]");
  }

  String name() {
    if (text().isEmpty()) {
      throw mistake("is empty; give it a value, in quotes if that starts with # or a space");
    }
    return text();
  }

  boolean flag() {
    return switch (text().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw mistake("must be true or false, not " + Texts.quote(text()));
    };
  }

  long count(long most) {
    if (!text().matches("[0-9]{1,18}") || Long.parseLong(text()) > most) {
      String range = most == Long.MAX_VALUE ? "" : " to " + Texts.grouped(most);
      throw mistake("must be a whole number from 0" + range + ", not " + Texts.quote(text()));
    }
    return Long.parseLong(text());
  }

  Allowance allowance() {
    Allowance allowance = Allowance.parse(text());
    if (allowance == null) {
      throw mistake(
          "must be a count or a percentage, as in 10 or 0.5%, not " + Texts.quote(text()));
    }
    return allowance;
  }

  String oneOf(List<String> choices) {
    if (!choices.contains(text())) {
      throw mistake(
          "must be one of "
              + String.join(", ", choices)
              + ", not "
              + Texts.quote(text())
              + Texts.didYouMean(text(), choices));
    }
    return text();
  }

  <E extends Enum<E>> E oneOf(E[] choices) {
    List<String> spellings = spellings(choices);
    return choices[spellings.indexOf(oneOf(spellings))];
  }

  /** The constants as a mapping writes them. */
  static List<String> spellings(Enum<?>[] choices) {
    List<String> spellings = new ArrayList<>();
    for (Enum<?> choice : choices) {
      spellings.add(choice.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
    return spellings;
  }

  Type type() {
    Type type = Type.parse(text());
    if (type == null) {
      throw mistake(
          "has the unknown type "
              + Texts.quote(text())
              + Texts.didYouMean(text(), Type.NAMES)
              + (key.equals("type") ? "" : " (to name a column, write {column: NAME})"));
    }
    return type;
  }

  Expr expression() {
    try {
      return Expressions.parse(name());
    } catch (ExpressionException e) {
      throw mistake(
          "has a mistake at column %s of %s: %s"
              .formatted(e.column(), Texts.quote(text()), e.getMessage()));
    }
  }

  boolean isList() {
    return value instanceof Yaml.Sequence;
  }

  boolean isMap() {
    return value instanceof Yaml.Table;
  }

  /** The items of a list, each under this key; nothing at all is an empty list. */
  List<Setting> list() {
    if (!isList() && !value.isNull()) {
      throw mistake("must be a list, not " + shape() + "; start each item with '- '");
    }
    return isList() ? oneOrMore() : List.of();
  }

  /** The items of a list, or else this one value. */
  List<Setting> oneOrMore() {
    if (!(value instanceof Yaml.Sequence sequence)) {
      return List.of(this);
    }
    List<Setting> items = new ArrayList<>();
    for (Yaml item : sequence.items()) {
      items.add(new Setting(key, item.place(), item));
    }
    return items;
  }

  /** The entries of a map whose keys are the user's own names; nothing at all is an empty map. */
  List<Setting> members() {
    List<Setting> members = new ArrayList<>();
    if (value instanceof Yaml.Table table) {
      for (Yaml.Entry entry : table.entries().values()) {
        if (entry.key().isEmpty()) {
          throw entry.place().mistake("a name under " + Texts.quote(key) + " is empty");
        }
        members.add(of(entry));
      }
    } else if (!value.isNull()) {
      throw mistake("must be a map of keys and values here, not " + shape());
    }
    return members;
  }

  private String shape() {
    if (value instanceof Yaml.Scalar scalar) {
      return Texts.quote(scalar.text());
    }
    return isList() ? "a list" : "a map";
  }
}
