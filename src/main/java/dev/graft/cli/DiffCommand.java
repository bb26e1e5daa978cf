package dev.graft.cli;

import dev.graft.Diff;
import dev.graft.Graft;
import dev.graft.Graph;
import dev.graft.graph.Change;
import dev.graft.graph.Code;
import dev.graft.graph.GraftException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "diff",
    header = "Show the changes between two versions.",
    footer = {
      "  graft diff                  what the newest version changed",
      "  graft diff 3 7 --summary",
      "  graft diff 3 --format cypher > since-3.cypher"
    })
final class DiffCommand extends Subcommand {
  @Parameters(
      arity = "0..2",
      paramLabel = "VERSION",
      converter = Converters.Count.class,
      description =
          "From (default: the one before the newest; 0 is the empty graph),"
              + " and to (default: the newest).")
  List<Long> versions = new ArrayList<>();

  @Option(names = "--summary", description = "Count by label and property.")
  boolean summary;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "gql, ngql or cypher: print a script that makes the changes.")
  @Nullable String format;

  @Override
  int execute() {
    if (format != null && (summary || json)) {
      throw new GraftException(Code.USAGE, "--format goes with neither --summary nor --json");
    }
    try (Diff diff = open(graft())) {
      if (format != null) {
        diff.writeScript(format, terminal().stream()).forEach(this::warn);
      } else if (!summary) {
        printChanges((json ? diff.changes() : ReadingOrder.of(diff.changes())).iterator());
      } else if (json) {
        terminal().json(ReportJson.of(diff.summary()));
      } else {
        terminal().lines(ReportText.counts(diff.summary(), true));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return 0;
  }

  private Diff open(Graft graft) {
    if (versions.size() == 2) {
      return graft.diff(versions.get(0), versions.get(1));
    }
    try (Graph graph = graft.read()) {
      long newest = graph.version().number();
      return graft.diff(versions.isEmpty() ? newest - 1 : versions.get(0), newest);
    }
  }

  private void printChanges(Iterator<Change> changes) {
    EntityText text = new EntityText(terminal());
    while (!terminal().isPipeClosed() && changes.hasNext()) {
      if (json) {
        terminal().json(ReportJson.change(changes.next()));
      } else {
        text.print(changes.next());
      }
    }
  }
}
