package dev.graft.mapping;

import dev.graft.graph.Allowance;
import dev.graft.graph.GraftException;
import dev.graft.graph.text.ValueFormat;
import dev.graft.input.ReadOptions;
import dev.graft.mapping.ValueSpec.Column;
import dev.graft.mapping.yaml.Place;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One input of a mapping: its files, how to read them, and its rules. Immutable. */
public final class Source {
  /** Node rules, and then edge rules. */
  final List<Rule> rules;

  final ValueFormat format;
  final boolean unguard;

  /** The first use of each column or JSON path of a row. */
  final List<Column> columns;

  private final String name;
  private final Place place;
  private final List<String> paths;
  private final boolean optional;
  private final long minRows;
  private final @Nullable Allowance maxRejects;
  private final ReadOptions options;
  private final List<String> wantedColumns;

  Source(Section keys, Setting path, List<Rule> rules) {
    this.rules = List.copyOf(rules);
    List<String> patterns = new ArrayList<>();
    for (Setting item : path.oneOrMore()) {
      patterns.add(item.name());
    }
    if (patterns.isEmpty()) {
      throw path.mistake("is an empty list; name a file or a glob");
    }
    paths = List.copyOf(patterns);
    place = path.place();
    String given = keys.name("name");
    name = given == null ? stem(paths.get(0)) : given;
    optional = keys.flag("optional");
    minRows = keys.count("minRows", Long.MAX_VALUE);
    maxRejects = keys.allowance("maxRejects");
    options = ReadSettings.options(keys);
    format = ReadSettings.valueFormat(keys);
    unguard = keys.flag("unguard");
    Map<String, Column> firstUses = new LinkedHashMap<>();
    for (Rule rule : rules) {
      for (Column column : rule.columns()) {
        if (column.origin() == Column.Origin.ROW) {
          firstUses.putIfAbsent(column.name(), column);
        }
      }
    }
    columns = List.copyOf(firstUses.values());
    wantedColumns = List.copyOf(firstUses.keySet());
  }

  private static String stem(String path) {
    String fileName = path.substring(path.lastIndexOf('/') + 1);
    int dot = fileName.indexOf('.');
    return dot > 0 ? fileName.substring(0, dot) : fileName;
  }

  /** Sources that take their names from their files may share one. */
  public String name() {
    return name;
  }

  /** Files and globs from the mapping's folder; {@code -} is standard input. */
  public List<String> paths() {
    return paths;
  }

  /** Whether it is fine that a path matches no file. */
  public boolean optional() {
    return optional;
  }

  public long minRows() {
    return minRows;
  }

  /** Null if the source's rejects count with those of the whole mapping. */
  public @Nullable Allowance maxRejects() {
    return maxRejects;
  }

  public ReadOptions options() {
    return options;
  }

  /** The columns, or JSON paths, that the rules name. */
  public List<String> wantedColumns() {
    return wantedColumns;
  }

  /** A mapping error on the line of this source's {@code path}, for the caller to throw. */
  public GraftException mistake(String message) {
    return place.mistake(message);
  }
}
