package dev.graft.cli;

import dev.graft.Plan;
import dev.graft.graph.Change;
import dev.graft.graph.Code;
import dev.graft.graph.Failure;
import dev.graft.graph.Report;
import dev.graft.graph.Texts;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "plan",
    header = "Show what a run would change, and change nothing.",
    description = "It does the work of run, with its guards and exit code, and takes no lock.",
    footer = {
      "  graft plan people.yaml",
      "  graft plan people.yaml --limit 200",
      "  graft plan people.yaml --expect-no-changes --quiet"
    })
final class PlanCommand extends ReportingCommand {
  @Option(
      names = "--limit",
      paramLabel = "N",
      converter = Converters.Count.class,
      description = "List at most this many changes. Default: 20.")
  long limit = 20;

  @Option(names = "--expect-no-changes", description = "Exit with 1 if there are any.")
  boolean expectNoChanges;

  @Mixin JobOptions options;
  @Mixin ReportOption page;

  @Override
  int execute() {
    try (Plan plan = plan()) {
      Report report = plan.report();
      long changed = report.nodes().changed() + report.edges().changed();
      Report judged = report;
      if (expectNoChanges && report.failure() == null && (changed > 0 || plan.changesSchema())) {
        String message =
            "expected no changes, but a run would "
                + (changed > 0 ? "make " + Texts.grouped(changed) : "add to the schema");
        judged = report.failedWith(new Failure(Code.UNEXPECTED, message));
      }
      if (json) {
        printJson(judged, plan);
      } else if (!quiet) {
        printText(report, plan, changed);
      }
      return showTrouble(judged);
    }
  }

  private Plan plan() {
    try (ProgressDisplay progress = progress()) {
      return graft().plan(page.addTo(options.toJob(this), this).progress(progress));
    }
  }

  private Stream<Change> listed(Plan plan) {
    return ReadingOrder.of(plan.changes()).limit(limit);
  }

  private void printJson(Report report, Plan plan) {
    Map<String, Object> object = ReportJson.of(report);
    object.put("changes", listed(plan).map(ReportJson::change).toList());
    terminal().json(object);
  }

  private void printText(Report report, Plan plan, long changed) {
    if (report.failure() == null) {
      if (plan.changesSchema()) {
        terminal().line("The schema gains labels or properties.");
      } else if (changed == 0) {
        terminal().line("No changes: the graph is as the input says.");
      }
      listed(plan).forEach(new EntityText(terminal())::print);
      if (changed > limit) {
        terminal().line("... and " + Texts.count(changed - limit, "more change") + "; see --limit");
      }
      terminal().line("");
    }
    printSummary(report);
  }
}
