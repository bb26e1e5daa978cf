package dev.graft.pipeline.model;

import static java.util.stream.Collectors.joining;

import dev.graft.graph.JsonText;
import dev.graft.graph.Schema.Model;
import dev.graft.pipeline.model.Scenario.Assign;
import dev.graft.pipeline.model.Scenario.Declared;
import dev.graft.pipeline.model.Scenario.Rule;
import dev.graft.pipeline.model.Scenario.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes one run of a scenario as a user would: a mapping, in YAML's JSON form, and CSV files. */
final class ScenarioFiles {
  private static final Map<String, String> TYPES =
      Map.of("a", "int", "b", "string", "l", "list<string>");

  private final Scenario scenario;

  private ScenarioFiles(Scenario scenario) {
    this.scenario = scenario;
  }

  static Path write(Scenario scenario, List<Source> run, Path folder) throws IOException {
    for (Source source : run) {
      for (int i = 0; i < source.files().size(); i++) {
        Files.write(folder.resolve(source.files().get(i)), lines(source.rowsOf(i)));
      }
    }
    return Files.writeString(
        folder.resolve("m.yaml"), JsonText.of(new ScenarioFiles(scenario).mapping(run)));
  }

  private static List<String> lines(List<@Nullable Map<String, String>> rows) {
    List<String> lines = new ArrayList<>(List.of(String.join(",", Scenario.COLUMNS)));
    for (Map<String, String> row : rows) {
      lines.add(
          row == null
              ? "short,row"
              : Scenario.COLUMNS.stream()
                  .map(name -> row.getOrDefault(name, ""))
                  .collect(joining(",")));
    }
    return lines;
  }

  private Map<String, Object> mapping(List<Source> run) {
    Map<String, Object> graph = new LinkedHashMap<>(Map.of("model", scenario.model().toString()));
    if (scenario.model() != Model.OPEN) {
      graph.put("nodes", declarations(Scenario.NODE_LABELS));
      graph.put("edges", declarations(Scenario.EDGE_LABELS));
    }
    List<Object> sources = run.stream().<Object>map(this::source).toList();
    return Map.of(
        "graph", graph, "maxRejects", 1_000_000, "maxPrune", 1_000_000, "sources", sources);
  }

  private Map<String, Object> declarations(List<String> labels) {
    Map<String, Object> all = new LinkedHashMap<>();
    for (String label : labels) {
      Declared declared = scenario.declared().get(label);
      Object a =
          declared.defaultOfA() == null
              ? "int8"
              : Map.of("type", "int8", "default", declared.defaultOfA());
      Object b = Map.of("type", "fixed_string(2)", "notNull", declared.notNullB());
      all.put(label, Map.of("a", a, "b", b, "l", TYPES.get("l")));
    }
    return all;
  }

  private Map<String, Object> source(Source source) {
    Map<String, Object> keys = new LinkedHashMap<>(Map.of("path", source.name() + "-*.csv"));
    for (boolean edges : List.of(false, true)) {
      List<Object> rules =
          source.rules().stream()
              .filter(rule -> rule.edge() == edges)
              .<Object>map(this::rule)
              .toList();
      if (!rules.isEmpty()) {
        keys.put(edges ? "edges" : "nodes", rules);
      }
    }
    return keys;
  }

  private Map<String, Object> rule(Rule rule) {
    Map<String, Object> keys = new LinkedHashMap<>();
    Object constant = rule.labels().size() == 1 ? rule.labels().get(0) : rule.labels();
    keys.put(
        "label",
        rule.labels().isEmpty() ? Map.of("column", rule.edge() ? "link" : "kind") : constant);
    keys.put("mode", rule.mode());
    keys.put("optional", rule.optional());
    if (rule.edge()) {
      keys.putAll(Map.of("from", "id", "to", "to"));
      keys.putAll(rule.edgeId() ? Map.of("id", "eid") : Map.of("rank", "rank"));
      putIf(!rule.mode().equals("delete"), keys, "dangling", rule.dangling());
    } else {
      keys.put("id", "id");
    }
    putIf(rule.shared(), keys, "shared", true);
    putIf(rule.keepNulls(), keys, "nulls", "keep");
    putIf(rule.filtered(), keys, "where", "row.op = 'x'");
    putIf(!rule.properties().isEmpty(), keys, "properties", properties(rule));
    putIf(
        rule.assign() != Assign.NONE || rule.properties().containsValue("sum"),
        keys,
        "once",
        false);
    addExpressions(rule, keys);
    return keys;
  }

  private static void addExpressions(Rule rule, Map<String, Object> keys) {
    switch (rule.when()) {
      case GREATER -> keys.put("when", "new.a > stored.a");
      case OP_IS_X -> keys.put("when", "row.op = 'x'");
      case ALWAYS -> {}
    }
    switch (rule.assign()) {
      case ADD -> keys.put("set", Map.of("a", "stored.a + 50"));
      case ADD_FROM_ZERO -> keys.put("set", Map.of("a", "coalesce(stored.a, 0) + 50"));
      case CONSTANT -> keys.put("set", Map.of("a", "3"));
      case NONE -> {}
    }
    switch (rule.pruning()) {
      case ALL -> keys.put("prune", true);
      case LOW -> keys.put("prune", "stored.a < 5");
      case FROM -> keys.put("prune", "from");
      case NONE -> {}
    }
  }

  private Map<String, Object> properties(Rule rule) {
    boolean prefixed = scenario.model() == Model.TAGGED && rule.labels().size() > 1;
    Map<String, Object> all = new LinkedHashMap<>();
    for (String prefix :
        prefixed ? rule.labels().stream().map(tag -> tag + ".").toList() : List.of("")) {
      rule.properties()
          .forEach(
              (name, merge) -> {
                Map<String, Object> keys = new LinkedHashMap<>(Map.of("column", name));
                putIf(scenario.model() == Model.OPEN, keys, "type", TYPES.get(name));
                putIf(!merge.equals("replace"), keys, "merge", merge);
                all.put(prefix + name, keys);
              });
    }
    return all;
  }

  private static void putIf(boolean wanted, Map<String, Object> keys, String key, Object value) {
    if (wanted) {
      keys.put(key, value);
    }
  }
}
