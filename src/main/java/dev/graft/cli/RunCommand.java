package dev.graft.cli;

import dev.graft.ImportJob;
import dev.graft.graph.Report;
import dev.graft.graph.Texts;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "run",
    header = "Import the files that a mapping names.",
    description = "A run commits one new version, or leaves the store as it was.",
    footer = {
      "  graft run people.yaml",
      "  graft run people.yaml --var DAY=2025-03-02 --max-rejects 1%% --json",
      "  graft run people.yaml --only people --input people=mended.csv --no-prune"
    })
final class RunCommand extends ReportingCommand {
  @Mixin JobOptions options;
  @Mixin ReportOption page;
  @Mixin WaitOption writer;

  @Override
  int execute() {
    Path rejects = options.rejects != null ? options.rejects : Path.of("graft-rejects");
    ImportJob job = page.addTo(options.toJob(this), this).rejects(resolve(rejects));
    Report report;
    try (ProgressDisplay progress = progress()) {
      report = writer.graft(this).run(job.progress(progress));
    }
    int exitCode = show(report);
    if (report.rejected() > 0 && !json && !quiet && Files.isDirectory(resolve(rejects))) {
      terminal().alert("The rejected rows are in " + Texts.printable(rejects.toString()) + ".");
    }
    return exitCode;
  }
}
