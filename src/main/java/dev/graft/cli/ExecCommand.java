package dev.graft.cli;

import dev.graft.ScriptJob;
import dev.graft.graph.Code;
import dev.graft.graph.Dialect;
import dev.graft.graph.Failure;
import dev.graft.graph.GraftException;
import dev.graft.graph.Report;
import dev.graft.graph.Result;
import dev.graft.graph.Texts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "exec",
    header = "Run GQL or nGQL statements.",
    description = "The whole script is checked first. It commits as one version, or not at all.",
    footer = {
      "  graft exec dump.ngql",
      "  graft exec -e 'MATCH (p {_id: \"u1\"}) SET p.age = 35 RETURN p'",
      "  graft exec fixes.gql --dry-run"
    })
final class ExecCommand extends ReportingCommand {
  @Parameters(arity = "0..1", paramLabel = "FILE", description = "Default, or -: standard input.")
  @Nullable Path file;

  @Option(
      names = {"-e", "--execute"},
      paramLabel = "TEXT",
      description = "The statements, in place of a file.")
  List<String> texts = new ArrayList<>();

  @Option(
      names = "--dialect",
      paramLabel = "gql|ngql",
      description = "Default: by the file's extension, else by the store's model, else gql.")
  @Nullable Dialect dialect;

  @Option(
      names = "--keep-going",
      description = "Leave out the statements that fail, commit the others, and exit 1.")
  boolean keepGoing;

  @Option(names = "--dry-run", description = "Show what would happen, and commit nothing.")
  boolean dryRun;

  @Mixin WaitOption writer;

  @Override
  int execute() {
    ScriptJob job = job().keepGoing(keepGoing).dryRun(dryRun);
    if (dialect != null) {
      job.dialect(dialect);
    }
    Report report;
    if (json) {
      try (ResultsJson results = new ResultsJson()) {
        report = run(job, results::add);
        results.printWith(report, terminal());
      }
    } else {
      report = run(job, this::print);
      if (!quiet) {
        printSummary(report);
      }
    }
    Failure failure = report.failure();
    if (failure != null) {
      return failWith(failure);
    }
    // --quiet must not hide why the exit is 1.
    quiet = quiet && report.rejected() == 0;
    showTrouble(report);
    return report.rejected() > 0 ? 1 : 0;
  }

  private ScriptJob job() {
    if (file != null && !texts.isEmpty()) {
      throw new GraftException(Code.USAGE, "exec takes a file or -e, not both; keep one");
    }
    if (!texts.isEmpty()) {
      return ScriptJob.ofText(String.join("\n;", texts));
    }
    return file == null || file.toString().equals("-")
        ? ScriptJob.of(invocation().in())
        : ScriptJob.of(resolve(file));
  }

  private Report run(ScriptJob job, Consumer<Result> results) {
    try (ProgressDisplay progress = progress()) {
      Consumer<Result> withoutBar = result -> progress.hide();
      return writer.graft(this).exec(job.progress(progress).results(withoutBar.andThen(results)));
    }
  }

  private void print(Result result) {
    Table table = new Table().row(result.columns().toArray());
    for (List<@Nullable Object> row : result.rows()) {
      table.row(row.stream().map(result.notation()).toArray());
    }
    terminal().lines(table.boxed());
    terminal().line(Texts.count(result.rows().size(), "row"));
    terminal().line("");
  }
}
