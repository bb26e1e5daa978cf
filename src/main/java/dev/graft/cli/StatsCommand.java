package dev.graft.cli;

import dev.graft.Graph;
import dev.graft.graph.Code;
import dev.graft.graph.GraftException;
import dev.graft.graph.Stats;
import dev.graft.graph.Texts;
import dev.graft.graph.ValueType;
import dev.graft.graph.Version;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "stats",
    header = "Count what the graph holds, by label and property.",
    footer = {"  graft stats", "  graft stats --at 3 --json", "  graft stats --format mermaid"})
final class StatsCommand extends Subcommand {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (default), or mermaid to draw the schema.")
  String format = "text";

  @Mixin AtOption at;

  @Override
  int execute() {
    boolean draw = format.equalsIgnoreCase("mermaid");
    if (!draw && !format.equalsIgnoreCase("text")) {
      throw new GraftException(
          Code.USAGE, "there is no format " + Texts.quote(format) + "; use text or mermaid");
    }
    try (Graph graph = at.read(graft())) {
      if (json) {
        Map<String, Object> object = toJson(graph);
        if (draw) {
          object.put("mermaid", String.join("\n", Mermaid.draw(graph)));
        }
        terminal().json(object);
      } else if (draw) {
        terminal().lines(Mermaid.draw(graph));
      } else {
        print(graph);
      }
    }
    return 0;
  }

  /** The types that a property has, as in "int" or "int|string". */
  static String types(Map<ValueType, Long> countsByType) {
    StringJoiner types = new StringJoiner("|");
    for (ValueType type : new TreeMap<>(countsByType).keySet()) {
      types.add(type.toString());
    }
    return types.toString();
  }

  private void print(Graph graph) {
    Version version = graph.version();
    Stats stats = graph.stats();
    String about = graph.schema().model() + " graph, " + Table.bytes(graph.storeBytes());
    terminal().line("version " + version.number() + ": " + about + " on disk");
    Table table = new Table();
    addLabels(table.row("nodes", stats.nodes()), stats.nodeLabels());
    addLabels(table.row("edges", stats.edges()), stats.edgeLabels());
    terminal().lines(table.lines("  "));
    terminal().line("  fingerprint " + version.fingerprint());
  }

  private static void addLabels(Table table, Map<String, Stats.Label> labels) {
    for (Map.Entry<String, Stats.Label> label : labels.entrySet()) {
      table.row("  " + ReportText.label(label.getKey()), label.getValue().count());
      for (Map.Entry<String, Map<ValueType, Long>> property :
          label.getValue().properties().entrySet()) {
        long holders = 0;
        for (long count : property.getValue().values()) {
          holders += count;
        }
        table.row("    ." + property.getKey(), holders, types(property.getValue()));
      }
    }
  }

  private static Map<String, Object> toJson(Graph graph) {
    Version version = graph.version();
    Stats stats = graph.stats();
    Map<String, Object> json = ReportJson.object("version", version.number());
    json.put("fingerprint", version.fingerprint().toString());
    json.put("nodes", stats.nodes());
    json.put("edges", stats.edges());
    json.put("model", graph.schema().model().toString());
    json.put("bytes", graph.storeBytes());
    json.put("nodeLabels", toJson(stats.nodeLabels()));
    json.put("edgeLabels", toJson(stats.edgeLabels()));
    return json;
  }

  private static Map<String, Object> toJson(Map<String, Stats.Label> labels) {
    Map<String, Object> json = ReportJson.object();
    for (Map.Entry<String, Stats.Label> entry : labels.entrySet()) {
      Stats.Label label = entry.getValue();
      json.put(
          entry.getKey(),
          ReportJson.object("count", label.count(), "properties", label.properties()));
    }
    return json;
  }
}
