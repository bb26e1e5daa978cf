package dev.graft.output.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.graph.Failure;
import dev.graft.graph.Hash128;
import dev.graft.graph.Reject;
import dev.graft.graph.Report;
import dev.graft.graph.Texts;
import dev.graft.output.Outline;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The page of one run or plan.
 *
 * @param outline of the graph that the store has now, or would have after a plan; null if none
 * @param rows the text of the rows behind the report's rejects, where it could be found
 */
public record ReportPage(
    Job job, Report report, @Nullable Outline outline, Map<Reject, String> rows) {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>%s: graft %s %s</title>
      """;

  /** What was asked for, and when it ended. */
  public record Job(boolean plan, String mapping, String store, String release, Instant ended) {
    String command() {
      return plan ? "plan" : "run";
    }
  }

  public void write(OutputStream out) throws IOException {
    Html html = new Html().raw(HEAD, report.status(), job.command(), job.mapping());
    html.raw("<style>\n").raw(styles()).raw("</style>\n</head>\n<body>\n<main>\n");
    outcome(html);
    Findings.warnings(html, report);
    if (outline != null && !(outline.groups().isEmpty() && outline.links().isEmpty())) {
      GraphSection.write(html, graphTitle(), outline);
    }
    Figures.changes(html, report);
    Findings.rejects(html, report, rows);
    Findings.conflicts(html, report);
    html.raw("<div class=\"pair\">\n");
    Figures.sources(html, report);
    Figures.times(html, report);
    html.raw("</div>\n<footer>graft %s</footer>\n</main>\n</body>\n</html>\n", job.release());
    out.write(html.toString().getBytes(UTF_8));
  }

  private static String styles() throws IOException {
    try (InputStream in = ReportPage.class.getResourceAsStream("report.css")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8);
    }
  }

  private void outcome(Html html) {
    html.raw("<header class=\"%s\">\n", report.status());
    html.raw("<p class=\"command\"><b>%s</b>", report.status());
    html.raw(
        "<code>graft %s %s</code></p>\n<h1>%s</h1>\n", job.command(), job.mapping(), headline());
    Failure failure = report.failure();
    if (failure != null) {
      html.raw("<p class=\"failure\"><code>%s</code> ", failure.code());
      failure.toString().lines().forEach(line -> html.text(line).raw("\n"));
      html.raw("</p>\n");
    }
    html.raw("<dl>");
    fact(html, "Store", job.store());
    if (report.version() > 0) {
      fact(html, "Version", Texts.grouped(report.version()));
    }
    if (!report.fingerprint().equals(Hash128.ZERO)) {
      fact(html, "Fingerprint", report.fingerprint().toString());
    }
    String ended = job.ended().truncatedTo(ChronoUnit.SECONDS).toString();
    fact(html, "Ended", ended.replace('T', ' ').replace("Z", " UTC"));
    html.raw("</dl>\n</header>\n");
    Figures.tiles(html, report);
  }

  private static void fact(Html html, String name, String value) {
    html.raw("<div><dt>%s</dt><dd>%s</dd></div>", name, value);
  }

  private String headline() {
    String changed =
        Texts.count(report.nodes().changed(), "node")
            + " and "
            + Texts.count(report.edges().changed(), "edge");
    boolean same = report.changes().isEmpty();
    return switch (report.status()) {
      case COMMITTED ->
          "Version " + report.version() + " changed " + (same ? "no node or edge" : changed);
      case UNCHANGED -> "Every row was compared, and nothing changed";
      case UP_TO_DATE -> "These inputs are already in the store";
      case PLANNED -> "A run would change " + (same ? "no node or edge" : changed);
      case FAILED -> job.plan() ? "The plan failed" : "The run failed, and changed nothing";
    };
  }

  private String graphTitle() {
    return switch (report.status()) {
      case PLANNED -> "The graph as it would be";
      case FAILED -> "The graph as it still is";
      default -> "The graph";
    };
  }
}
