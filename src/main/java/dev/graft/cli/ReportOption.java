package dev.graft.cli;

import dev.graft.ImportJob;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --report} option of run and plan. */
final class ReportOption {
  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write a page of the outcome, the changes and the rejects, also on failure.")
  @Nullable Path file;

  ImportJob addTo(ImportJob job, Subcommand command) {
    return file == null ? job : job.report(command.resolve(file));
  }
}
