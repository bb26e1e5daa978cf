package dev.graft.pipeline.model;

import dev.graft.graph.Code;
import dev.graft.graph.Rejection;
import dev.graft.graph.Schema.Model;
import dev.graft.pipeline.model.Scenario.Assign;
import dev.graft.pipeline.model.Scenario.Declared;
import dev.graft.pipeline.model.Scenario.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What one row does to one entity through one rule, in the plainest terms. */
record PlainWrite(Scenario scenario, Rule rule, Map<String, String> row) {
  List<String> labels() {
    return rule.labels().isEmpty()
        ? List.of(row.get(rule.edge() ? "link" : "kind"))
        : rule.labels();
  }

  /** Null if the row lacks a part of it. */
  @Nullable String key() {
    if (!row.containsKey("id") || (rule.edge() && !row.containsKey("to"))) {
      return rule.edgeId() && rule.mode().equals("delete") ? row.get("eid") : null;
    }
    if (rule.edge() && !rule.edgeId()) {
      return String.join(" ", row.get("id"), labels().get(0), row.get("rank"), row.get("to"));
    }
    return row.get(rule.edge() ? "eid" : "id");
  }

  boolean hasSchema() {
    return scenario.model() != Model.OPEN;
  }

  private boolean perTag() {
    return scenario.model() == Model.TAGGED && !rule.edge();
  }

  Map<String, @Nullable Object> values() {
    Map<String, @Nullable Object> values = new HashMap<>();
    for (String name : rule.properties().keySet()) {
      String text = row.get(name);
      values.put(name, text == null ? null : value(name, text));
    }
    return values;
  }

  private Object value(String name, String text) {
    if (text.equals("many")) {
      throw rejected(Code.BAD_VALUE);
    }
    return switch (name) {
      case "a" -> fit(Long.parseLong(text));
      case "b" -> hasSchema() && text.length() > 2 ? text.substring(0, 2) : text;
      default -> List.of(text.split(";"));
    };
  }

  private long fit(long number) {
    if (hasSchema() && number > Byte.MAX_VALUE) {
      throw rejected(Code.BAD_VALUE);
    }
    return number;
  }

  /** The entity afterwards. */
  @Nullable Thing apply(@Nullable Thing stored) {
    Thing thing = stored == null ? Thing.bare() : stored.copy();
    if (!perTag()) {
      return applyToPart(thing, stored != null, labels(), "");
    }
    for (String tag : labels()) {
      if (rule.mode().equals("update") && !thing.labels().contains(tag)) {
        throw rejected(Code.NOT_FOUND);
      }
    }
    for (String tag : labels()) {
      if (applyToPart(thing, thing.labels().contains(tag), List.of(tag), tag + ".") == null) {
        thing.drop(tag);
      }
    }
    return thing.labels().isEmpty() ? null : thing;
  }

  private @Nullable Thing applyToPart(
      Thing thing, boolean there, List<String> labels, String prefix) {
    String mode = rule.mode();
    if (there
        && (mode.equals("insert-if-absent") || !holds(thing.properties().get(prefix + "a")))) {
      return thing;
    }
    if (mode.equals("delete")) {
      return null;
    }
    if (!there && mode.equals("update")) {
      throw rejected(Code.NOT_FOUND);
    }
    boolean inserting = there && mode.equals("insert");
    if (there
        && !inserting
        && scenario.model() == Model.TYPED
        && !thing.labels().containsAll(labels)) {
      throw rejected(Code.LABEL_CHANGE);
    }
    Thing old = thing.copy();
    boolean fresh = !there || inserting || mode.equals("overwrite");
    Declared declared = scenario.declared().getOrDefault(labels.get(0), new Declared(null, false));
    if (rule.edge() || (fresh && !perTag())) {
      thing.labels().clear();
    }
    thing.labels().addAll(labels);
    if (fresh) {
      thing.properties().keySet().removeIf(name -> name.startsWith(prefix));
      put(thing, prefix + "a", declared.defaultOfA());
    }
    assign(thing, prefix + "a", there);
    values()
        .forEach((name, value) -> merge(thing, prefix + name, rule.properties().get(name), value));
    Thing result = rule.edge() ? thing.between(row.get("id"), row.get("to")) : thing;
    if (inserting && !result.equals(old)) {
      throw rejected(Code.DUPLICATE);
    }
    if (declared.notNullB() && !thing.properties().containsKey(prefix + "b")) {
      throw rejected(Code.NOT_NULL);
    }
    return result;
  }

  private boolean holds(@Nullable Object storedA) {
    return switch (rule.when()) {
      case ALWAYS -> true;
      case OP_IS_X -> row.get("op").equals("x");
      case GREATER -> storedA instanceof Long old && values().get("a") instanceof Long a && a > old;
    };
  }

  private void assign(Thing thing, String name, boolean there) {
    Long old = (Long) thing.properties().get(name);
    if (rule.assign() == Assign.ADD && old == null && !there) {
      throw rejected(Code.NO_DEFAULT);
    }
    switch (rule.assign()) {
      case ADD -> put(thing, name, old == null ? null : fit(old + 50));
      case ADD_FROM_ZERO -> put(thing, name, fit((old == null ? 0 : old) + 50));
      case CONSTANT -> put(thing, name, 3L);
      case NONE -> {}
    }
  }

  private void merge(Thing thing, String name, String merge, @Nullable Object value) {
    Object old = thing.properties().get(name);
    if (value == null) {
      put(thing, name, merge.equals("replace") && !rule.keepNulls() ? null : old);
    } else {
      put(thing, name, old == null ? value : combine(merge, old, value));
    }
  }

  private Object combine(String merge, Object old, Object value) {
    return switch (merge) {
      case "replace" -> value;
      case "keep" -> old;
      case "sum" -> fit((long) old + (long) value);
      case "min" -> Math.min((long) old, (long) value);
      case "max" -> {
        boolean greater =
            old instanceof Long number
                ? (long) value > number
                : value.toString().compareTo(old.toString()) > 0;
        yield greater ? value : old;
      }
      default -> {
        List<Object> union = new ArrayList<>((List<?>) old);
        ((List<?>) value)
            .stream().distinct().filter(item -> !union.contains(item)).toList().forEach(union::add);
        yield union;
      }
    };
  }

  private static void put(Thing thing, String name, @Nullable Object value) {
    thing.properties().compute(name, (unused, old) -> value);
  }

  static Rejection rejected(Code code) {
    return new Rejection(code, "");
  }
}
