package dev.graft.output.report;

import dev.graft.graph.Code;
import dev.graft.graph.Conflict;
import dev.graft.graph.Reject;
import dev.graft.graph.Report;
import dev.graft.graph.Texts;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The parts of the page that ask for attention: warnings, rejects and conflicts. */
final class Findings {
  private static final int OPEN_REJECTS = 5;
  private static final int MOST_LISTED = 100;
  private static final int LONGEST_ROW = 2000;
  private static final int LONGEST_VALUE = 200;

  private Findings() {}

  static void warnings(Html html, Report report) {
    if (report.warnings().isEmpty()) {
      return;
    }
    html.raw("<section class=\"warnings\">\n<h2>Warnings</h2>\n<ul>\n");
    report.warnings().forEach(warning -> html.raw("<li>%s</li>\n", warning));
    html.raw("</ul>\n").endSection();
  }

  static void rejects(Html html, Report report, Map<Reject, String> rows) {
    Map<Code, Long> counts = new EnumMap<>(Code.class);
    for (Report.Source source : report.sources()) {
      source.rejectsByCode().forEach((code, count) -> counts.merge(code, count, Long::sum));
    }
    if (counts.isEmpty()) {
      return;
    }
    html.section("Rejects", "by cause, with their rows");
    counts.entrySet().stream()
        .sorted(Map.Entry.<Code, Long>comparingByValue().reversed())
        .forEach(cause -> cause(html, report, cause.getKey(), cause.getValue(), rows));
    html.endSection();
  }

  private static void cause(
      Html html, Report report, Code code, long count, Map<Reject, String> rows) {
    html.raw("<h3 class=\"cause\"><code>%s</code> %s</h3>\n", code, Texts.count(count, "reject"));
    List<Reject> listed =
        report.rejects().stream().filter(each -> each.code() == code).limit(MOST_LISTED).toList();
    for (int i = 0; i < listed.size(); i++) {
      if (i == OPEN_REJECTS) {
        html.raw("<details><summary>%s more</summary>\n", listed.size() - i);
      }
      reject(html, listed.get(i), rows.get(listed.get(i)));
    }
    if (listed.size() > OPEN_REJECTS) {
      html.raw("</details>\n");
    }
    if (count > listed.size()) {
      html.raw("<p class=\"note\">%s not shown; ", Texts.grouped(count - listed.size()));
      html.raw(
          "<code>rejects.jsonl</code> in the <code>--rejects</code> folder has them all.</p>\n");
    }
  }

  private static void reject(Html html, Reject reject, @Nullable String row) {
    html.raw("<div class=\"reject\"><p><code>%s:%s</code> ", reject.file(), reject.line());
    html.raw("%s</p>", reject.message());
    if (row != null) {
      html.raw("<pre>");
      Html.shortened(row, LONGEST_ROW).lines().forEach(line -> html.text(line).raw("\n"));
      html.raw("</pre>");
    }
    html.raw("</div>\n");
  }

  static void conflicts(Html html, Report report) {
    List<Conflict> conflicts = report.conflicts();
    if (conflicts.isEmpty()) {
      return;
    }
    String note = "values that one row gave and a later row replaced";
    html.section(
        "Conflicts",
        conflicts.size() > MOST_LISTED ? "the first " + MOST_LISTED + " " + note : note);
    html.raw("<table>\n<tr><th>Entity</th><th>Property</th><th>Earlier</th><th>Later</th></tr>\n");
    for (Conflict conflict : conflicts.subList(0, Math.min(conflicts.size(), MOST_LISTED))) {
      html.raw("<tr><td>%s</td><td><code>%s</code></td>", conflict.entity(), conflict.property());
      for (Conflict.Side side : List.of(conflict.earlier(), conflict.later())) {
        String value = side.value() == null ? "null" : side.value();
        html.raw("<td><code>%s</code> ", Html.shortened(value, LONGEST_VALUE));
        html.raw("<span class=\"note\">%s:%s</span></td>", side.file(), side.line());
      }
      html.raw("</tr>\n");
    }
    html.raw("</table>\n").endSection();
  }
}
