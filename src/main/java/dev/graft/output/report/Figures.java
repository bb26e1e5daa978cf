package dev.graft.output.report;

import dev.graft.graph.ChangeSummary;
import dev.graft.graph.Counts;
import dev.graft.graph.Report;
import dev.graft.graph.Texts;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The parts of the page that are counts and times. */
final class Figures {
  private static final int MOST_LABELS = 200;
  private static final int MOST_PROPERTIES = 60;

  private Figures() {}

  static void tiles(Html html, Report report) {
    if (report.sources().isEmpty() && report.changes().isEmpty()) {
      return;
    }
    html.raw("<div class=\"tiles\">\n");
    tile(html, "", "Rows read", report.rows());
    html.raw("from %s</p></div>\n", Texts.count(report.sources().size(), "source"));
    String tense = report.status() == Report.Status.COMMITTED ? " changed" : " to change";
    String verb = report.changes().isEmpty() ? " changed" : tense;
    countsTile(html, "Nodes" + verb, report.nodes());
    countsTile(html, "Edges" + verb, report.edges());
    tile(html, report.rejected() > 0 ? "deleted" : "", "Rejects", report.rejected());
    html.raw("%s skipped</p></div>\n</div>\n", Texts.count(report.skipped(), "write"));
  }

  private static void tile(Html html, String style, String title, long count) {
    html.raw(
        "<div><h3>%s</h3><strong class=\"%s\">%s</strong><p>", title, style, Texts.grouped(count));
  }

  private static void countsTile(Html html, String title, Counts counts) {
    tile(html, "", title, counts.changed());
    effects(html, counts, "created", "updated", "deleted");
    if (counts.changed() == 0) {
      html.raw("%s unchanged", Texts.grouped(counts.unchanged()));
    }
    html.raw("</p></div>\n");
  }

  private static void effects(Html html, Counts counts, String... words) {
    effect(html, "created", counts.created(), words[0]);
    effect(html, "updated", counts.updated(), words[1]);
    effect(html, "deleted", counts.deleted(), words[2]);
  }

  private static void effect(Html html, String style, long count, String word) {
    if (count > 0) {
      html.raw("<span class=\"%s\">%s %s</span> ", style, Texts.grouped(count), word);
    }
  }

  static void changes(Html html, Report report) {
    ChangeSummary changes = report.changes();
    if (changes.nodeLabels().isEmpty() && changes.edgeLabels().isEmpty()) {
      return;
    }
    String note =
        switch (report.status()) {
          case FAILED -> "what the run would have done; none of it was committed";
          case PLANNED -> "what a run would do, by label and property";
          default -> "by label and property";
        };
    long largest =
        Stream.concat(
                changes.nodeLabels().values().stream(), changes.edgeLabels().values().stream())
            .mapToLong(label -> label.entities().changed() + label.entities().unchanged())
            .max()
            .orElse(0);
    html.section("Changes", note).raw("<div class=\"scroll\"><table class=\"changes\">\n");
    labels(html, "Nodes", changes.nodeLabels(), largest);
    labels(html, "Edges", changes.edgeLabels(), largest);
    html.raw("</table></div>\n").endSection();
  }

  private static void labels(
      Html html, String title, Map<String, ChangeSummary.Label> labels, long largest) {
    if (labels.isEmpty()) {
      return;
    }
    html.raw("<tr><th>%s</th>", title);
    for (String heading : List.of("Created", "Updated", "Deleted", "Unchanged")) {
      html.raw("<th class=\"n\">%s</th>", heading);
    }
    html.raw("<th></th></tr>\n");
    labels.entrySet().stream()
        .sorted(Comparator.comparingLong(label -> -label.getValue().entities().changed()))
        .limit(MOST_LABELS)
        .forEach(label -> label(html, label.getKey(), label.getValue(), largest));
    if (labels.size() > MOST_LABELS) {
      String more = Texts.count(labels.size() - MOST_LABELS, "more label");
      html.raw("<tr><td colspan=\"6\" class=\"note\">and %s</td></tr>\n", more);
    }
  }

  private static void label(Html html, String name, ChangeSummary.Label label, long largest) {
    Counts counts = label.entities();
    html.raw("<tr><td><b>%s</b>", name.isEmpty() ? GraphSection.NO_LABEL : name);
    properties(html, label.properties());
    html.raw("</td>").count("created", "+", counts.created());
    html.count("updated", "~", counts.updated()).count("deleted", "−", counts.deleted());
    html.count("", "", counts.unchanged()).raw("<td class=\"bars\"><div class=\"bar\">");
    html.bar("created", counts.created(), largest).bar("updated", counts.updated(), largest);
    html.bar("deleted", counts.deleted(), largest).bar("unchanged", counts.unchanged(), largest);
    html.raw("</div></td></tr>\n");
  }

  private static void properties(Html html, Map<String, Counts> properties) {
    if (properties.isEmpty()) {
      return;
    }
    html.raw("<ul>");
    properties.entrySet().stream()
        .limit(MOST_PROPERTIES)
        .forEach(
            property -> {
              html.raw("<li><code>%s</code> ", property.getKey());
              effects(html, property.getValue(), "added", "replaced", "removed");
              html.raw("</li>");
            });
    if (properties.size() > MOST_PROPERTIES) {
      html.raw("<li>and %s more</li>", Texts.grouped(properties.size() - MOST_PROPERTIES));
    }
    html.raw("</ul>");
  }

  static void sources(Html html, Report report) {
    if (report.sources().isEmpty()) {
      return;
    }
    html.section("Sources", "").raw("<table>\n<tr><th>Source</th><th class=\"n\">Rows</th>");
    html.raw("<th class=\"n\">Skipped</th><th class=\"n\">Rejects</th></tr>\n");
    for (Report.Source source : report.sources()) {
      html.raw("<tr><td>%s</td>", source.name()).count("", "", source.rows());
      html.count("", "", source.skipped()).count("deleted", "", source.rejected()).raw("</tr>\n");
    }
    html.raw("</table>\n").endSection();
  }

  static void times(Html html, Report report) {
    Duration total = report.times().values().stream().reduce(Duration.ZERO, Duration::plus);
    if (total.isZero()) {
      return;
    }
    html.section("Where the time went", time(total) + " in all");
    html.raw("<table>\n<tr><th>Phase</th><th class=\"n\">Time</th><th></th></tr>\n");
    Duration before = Duration.ZERO;
    for (Map.Entry<String, Duration> phase : report.times().entrySet()) {
      html.raw("<tr><td>%s</td><td class=\"n\">%s</td>", phase.getKey(), time(phase.getValue()));
      html.raw("<td class=\"bars wide\"><div class=\"bar\">");
      html.bar("gap", before.toNanos(), total.toNanos());
      html.bar("phase", phase.getValue().toNanos(), total.toNanos()).raw("</div></td></tr>\n");
      before = before.plus(phase.getValue());
    }
    html.raw("</table>\n").endSection();
  }

  private static String time(Duration time) {
    long millis = time.toMillis();
    if (millis < 1000) {
      return millis + " ms";
    }
    return time.toMinutes() == 0
        ? time.toSeconds() + "." + time.toMillisPart() / 100 + " s"
        : time.toMinutes() + " min " + time.toSecondsPart() + " s";
  }
}
