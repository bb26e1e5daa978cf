package dev.graft.cli;

import dev.graft.Connection;
import dev.graft.Graph;
import dev.graft.graph.Stats;
import dev.graft.graph.Texts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Draws a graph's labels, with their properties and the edges between them, as a flowchart. */
final class Mermaid {
  private final List<String> lines = new ArrayList<>(List.of("flowchart LR"));
  private final Map<String, String> boxByLabel = new HashMap<>();
  private final Stats stats;

  private Mermaid(Stats stats) {
    this.stats = stats;
  }

  static List<String> draw(Graph graph) {
    Mermaid chart = new Mermaid(graph.stats());
    chart.stats.nodeLabels().keySet().forEach(chart::box);
    graph.connections().forEach(chart::arrow);
    return chart.lines;
  }

  /** The id of the label's box, which is drawn the first time. */
  private String box(String name) {
    if (!boxByLabel.containsKey(name)) {
      String id = "n" + boxByLabel.size();
      Stats.Label label = stats.nodeLabels().get(name);
      String text = label == null ? "(not there)" : caption(name, label.count(), label);
      lines.add("  " + id + "[\"" + text + "\"]");
      boxByLabel.put(name, id);
      return id;
    }
    return boxByLabel.get(name);
  }

  private void arrow(Connection connection) {
    Stats.Label label = Objects.requireNonNull(stats.edgeLabels().get(connection.label()));
    String text = caption(connection.label(), connection.edges(), label);
    lines.add("  " + box(connection.from()) + " -->|\"" + text + "\"| " + box(connection.to()));
  }

  private static String caption(String name, long count, Stats.Label label) {
    StringBuilder text = new StringBuilder(escape(ReportText.label(name)));
    text.append(" (").append(Texts.grouped(count)).append(')');
    label
        .properties()
        .forEach(
            (property, types) ->
                text.append("<br>" + escape(property) + ": " + escape(StatsCommand.types(types))));
    return text.toString();
  }

  /** Mermaid reads HTML, Markdown and its own marks in a caption; numbered entities it does not. */
  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int c : Texts.printable(text).codePoints().toArray()) {
      if (Character.isLetterOrDigit(c) || c == ' ' || c == '.' || c == '_') {
        escaped.appendCodePoint(c);
      } else {
        escaped.append('#').append(c).append(';');
      }
    }
    return escaped.toString();
  }
}
