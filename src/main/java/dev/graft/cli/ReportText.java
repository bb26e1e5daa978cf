package dev.graft.cli;

import dev.graft.cli.Terminal.Colour;
import dev.graft.graph.ChangeSummary;
import dev.graft.graph.Code;
import dev.graft.graph.Counts;
import dev.graft.graph.Reject;
import dev.graft.graph.Report;
import dev.graft.graph.Texts;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A report as a person reads it. */
final class ReportText {
  private static final int REJECTS_SHOWN = 20;
  private static final String INDENT = "  ";

  private final Report report;
  private final Terminal terminal;

  ReportText(Report report, Terminal terminal) {
    this.report = report;
    this.terminal = terminal;
  }

  /** The outcome, the counts and the fingerprint; with times, also where the time went. */
  List<String> summary(boolean withTimes) {
    List<String> lines = new ArrayList<>(List.of(headline()));
    if (report.status() == Report.Status.FAILED) {
      return lines;
    }
    if (report.status() != Report.Status.UP_TO_DATE) {
      lines.addAll(counts(report.changes(), report.status() == Report.Status.PLANNED));
    }
    lines.add(INDENT + "fingerprint " + report.fingerprint());
    if (withTimes) {
      Table times = new Table();
      for (Map.Entry<String, Duration> phase : report.times().entrySet()) {
        times.row(phase.getKey(), phase.getValue().toMillis(), "ms");
      }
      lines.addAll(times.lines(INDENT));
    }
    return lines;
  }

  /** The first rejects, then the counts of all by source and code. */
  static List<String> rejects(Report report) {
    List<String> lines = new ArrayList<>();
    for (Reject reject : report.rejects()) {
      if (lines.size() == REJECTS_SHOWN) {
        lines.add("... and " + Texts.count(report.rejected() - REJECTS_SHOWN, "more reject"));
        break;
      }
      String place = Texts.printable(reject.file()) + ":" + reject.line();
      lines.add("reject[" + reject.code() + "]: " + place + ": " + reject.message());
    }
    if (report.rejected() > 1) {
      Table table = new Table().row("source", "code", "rejects");
      for (Report.Source source : report.sources()) {
        for (Map.Entry<Code, Long> code : new TreeMap<>(source.rejectsByCode()).entrySet()) {
          table.row(source.name(), code.getKey(), code.getValue());
        }
      }
      lines.addAll(table.lines(INDENT));
    }
    return lines;
  }

  /** A table of nodes and edges; in detail, with each label and property that changed. */
  static List<String> counts(ChangeSummary changes, boolean inDetail) {
    Table table = new Table().row("", "created", "updated", "deleted", "unchanged");
    addRow(table, "nodes", changes.nodes());
    addLabels(table, inDetail ? changes.nodeLabels() : Map.of());
    addRow(table, "edges", changes.edges());
    addLabels(table, inDetail ? changes.edgeLabels() : Map.of());
    return table.lines(INDENT);
  }

  /** How a label is shown; entities that have none count under the empty name. */
  static String label(String name) {
    return name.isEmpty() ? "(no label)" : name;
  }

  private static void addLabels(Table table, Map<String, ChangeSummary.Label> labels) {
    for (Map.Entry<String, ChangeSummary.Label> label : labels.entrySet()) {
      addRow(table, INDENT + label(label.getKey()), label.getValue().entities());
      for (Map.Entry<String, Counts> property : label.getValue().properties().entrySet()) {
        Counts counts = property.getValue();
        if (counts.changed() > 0) {
          String name = INDENT + INDENT + "." + property.getKey();
          table.row(name, counts.created(), counts.updated(), counts.deleted());
        }
      }
    }
  }

  private static void addRow(Table table, String name, Counts counts) {
    table.row(name, counts.created(), counts.updated(), counts.deleted(), counts.unchanged());
  }

  private String headline() {
    String version = "version " + report.version();
    String outcome =
        switch (report.status()) {
          case COMMITTED -> terminal.paint(Colour.GREEN, "committed") + " " + version;
          case UNCHANGED -> terminal.paint(Colour.GREEN, "unchanged") + " at " + version;
          case UP_TO_DATE -> terminal.paint(Colour.GREEN, "up-to-date") + " at " + version;
          case PLANNED -> terminal.paint(Colour.BOLD, "planned") + ", nothing written";
          case FAILED -> terminal.paint(Colour.RED, "failed") + ", nothing written";
        };
    if (report.status() == Report.Status.UP_TO_DATE) {
      return outcome + ": these files have been imported already";
    }
    if (report.sources().isEmpty()) {
      return outcome;
    }
    return outcome
        + ": "
        + Texts.count(report.rows(), "row")
        + (report.rejected() > 0 ? ", " + Texts.count(report.rejected(), "reject") : "")
        + (report.skipped() > 0 ? ", " + Texts.grouped(report.skipped()) + " skipped" : "")
        + " in "
        + seconds();
  }

  private String seconds() {
    long millis = 0;
    for (Duration phase : report.times().values()) {
      millis += phase.toMillis();
    }
    return millis < 1000 ? millis + " ms" : millis / 1000 + "." + millis % 1000 / 100 + " s";
  }
}
