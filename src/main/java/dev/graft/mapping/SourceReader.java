package dev.graft.mapping;

import dev.graft.graph.Texts;
import dev.graft.input.Format;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads a mapping's sources, each with what it takes from {@code defaults}. */
final class SourceReader {
  static final List<String> CSV_KEYS =
      List.of(
          "delimiter",
          "quote",
          "escape",
          "comment",
          "skipLines",
          "shortRows",
          "multiline",
          "columns",
          "header",
          "quotedEmpty",
          "unguard");
  static final List<String> KEYS = keys();

  private final Section defaults;
  private final RuleReader rules = new RuleReader();
  private final Set<String> givenNames = new HashSet<>();

  private SourceReader(Section defaults) {
    this.defaults = defaults;
  }

  private static List<String> keys() {
    List<String> keys = new ArrayList<>(List.of("path", "nodes", "edges", "name", "optional"));
    keys.addAll(List.of("minRows", "maxRejects", "format", "encoding", "nullValues"));
    keys.addAll(List.of("decimalMark", "timezone", "trim", "root"));
    keys.addAll(CSV_KEYS);
    return List.copyOf(keys);
  }

  static List<Source> readAll(Section top) {
    Section defaults = top.section("defaults", "'defaults'", KEYS);
    defaults.refuse("name", "tells sources apart, so it cannot be a default");
    // A default that every source overrides is checked too.
    ReadSettings.options(defaults);
    ReadSettings.valueFormat(defaults);
    SourceReader reader = new SourceReader(defaults);
    List<Source> sources = new ArrayList<>();
    for (Setting source : top.list("sources")) {
      sources.add(reader.read(new Section(source, "a source", KEYS)));
    }
    return List.copyOf(sources);
  }

  private Source read(Section keys) {
    keys.inherit(defaults, "path");
    keys.inherit(defaults, "format");
    Setting path = keys.need("path", "a file, a glob, a list of them, or - for standard input");
    checkKeysSuitFormat(keys, path);
    for (String key : KEYS) {
      keys.inherit(defaults, key);
    }
    String name = keys.name("name");
    if (name != null && !givenNames.add(name)) {
      keys.refuse("name", "is " + Texts.quote(name) + " in an earlier source too; choose another");
    }
    Source source = new Source(keys, path, rulesOf(keys));
    if (!source.options().header() && source.options().columns().isEmpty()) {
      if (mayBe(true, keys, path)) {
        keys.refuse("header", "is false, so the source needs 'columns' to name them by position");
      }
    }
    for (Rule rule : source.rules) {
      for (PropertySpec property : rule.properties()) {
        PlannedProperty.checkWithoutSchema(property, source.format);
      }
    }
    return source;
  }

  private List<Rule> rulesOf(Section keys) {
    List<Rule> all = new ArrayList<>();
    for (Setting rule : keys.list("nodes")) {
      all.add(rules.read(rule, false));
    }
    for (Setting rule : keys.list("edges")) {
      all.add(rules.read(rule, true));
    }
    if (all.isEmpty()) {
      throw keys.place().mistake("a source needs at least one rule, under 'nodes' or 'edges'");
    }
    return all;
  }

  private static void checkKeysSuitFormat(Section keys, Setting path) {
    if (!mayBe(true, keys, path)) {
      for (String key : CSV_KEYS) {
        keys.refuse(key, "is for CSV, but this source is JSON; remove it, or say format: csv");
      }
    }
    if (!mayBe(false, keys, path)) {
      keys.refuse("root", "is for JSON, but this source is CSV; remove it, or say format: json");
    }
  }

  /** Whether some file of the source may be CSV, or else whether some may be JSON. */
  private static boolean mayBe(boolean csv, Section keys, Setting path) {
    Setting format = keys.get("format");
    if (format != null) {
      return csv == (format.oneOf(Format.values()) == Format.CSV);
    }
    for (Setting item : path.oneOrMore()) {
      String pattern = item.name();
      boolean openEnded = "*?]}".indexOf(pattern.charAt(pattern.length() - 1)) >= 0;
      if (openEnded || csv == (Format.of(pattern) == Format.CSV)) {
        return true;
      }
    }
    return path.oneOrMore().isEmpty();
  }
}
