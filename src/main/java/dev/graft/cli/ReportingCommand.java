package dev.graft.cli;

import dev.graft.Graph;
import dev.graft.graph.ChangeSummary;
import dev.graft.graph.Code;
import dev.graft.graph.Failure;
import dev.graft.graph.GraftException;
import dev.graft.graph.Hash128;
import dev.graft.graph.Report;
import java.util.List;
import java.util.Map;

/** A command whose result is a {@link Report}, on failure too. */
abstract class ReportingCommand extends Subcommand {
  /** Prints the report as the options ask, and returns its exit code. */
  final int show(Report report) {
    if (json) {
      terminal().json(ReportJson.of(report));
    } else if (!quiet) {
      printSummary(report);
    }
    return showTrouble(report);
  }

  final void printSummary(Report report) {
    terminal().lines(new ReportText(report, terminal()).summary(verbose));
  }

  /** Prints rejects, warnings and the error to standard error, and returns the exit code. */
  final int showTrouble(Report report) {
    terminal().flush();
    Failure failure = report.failure();
    if (!quiet || failure != null) {
      if (!json) {
        for (String line : ReportText.rejects(report)) {
          terminal().alert(line);
        }
      }
      for (String warning : report.warnings()) {
        terminal().warning(warning);
      }
    }
    return failure == null ? 0 : failWith(failure);
  }

  @Override
  final Map<String, Object> toJson(Failure failure) {
    try (Graph graph = graft().read()) {
      return failed(graph.version().number(), graph.version().fingerprint(), failure);
    } catch (GraftException unread) {
      Map<String, Object> json = failed(0, Hash128.ZERO, failure);
      if (unread.code() != Code.NO_STORE) {
        json.keySet().removeAll(List.of("version", "fingerprint"));
      }
      return json;
    } catch (RuntimeException | Error unexplained) {
      return super.toJson(failure);
    }
  }

  private static Map<String, Object> failed(long version, Hash128 fingerprint, Failure failure) {
    Report nothing = Report.of(Report.Status.FAILED, version, fingerprint, ChangeSummary.NONE);
    return ReportJson.of(nothing.failedWith(failure));
  }
}
