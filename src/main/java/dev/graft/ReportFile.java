package dev.graft;

import dev.graft.graph.ChangeSummary;
import dev.graft.graph.Code;
import dev.graft.graph.GraftException;
import dev.graft.graph.Hash128;
import dev.graft.graph.Reject;
import dev.graft.graph.Report;
import dev.graft.graph.Report.Status;
import dev.graft.output.Outline;
import dev.graft.output.WholeFile;
import dev.graft.output.report.ReportPage;
import dev.graft.pipeline.Import;
import dev.graft.store.Store;
import dev.graft.store.Transaction;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The HTML page of a run or a plan. Its file is begun before the work, so that a path that cannot
 * be written stops a run while nothing is committed.
 */
final class ReportFile implements AutoCloseable {
  private final Path path;
  private final Path mapping;
  private final Path store;
  private final boolean plan;
  private final WholeFile file;
  private boolean tried;

  ReportFile(Path path, Path mapping, Path store, boolean plan) {
    this.path = path;
    this.mapping = mapping;
    this.store = store;
    this.plan = plan;
    try {
      requireNoDataThere(path);
      requireOutsideNewStore(path, store);
      file = WholeFile.open(path);
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  /** A slip of the hand must not replace a mapping or an input. */
  private static void requireNoDataThere(Path path) throws IOException {
    boolean html = path.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.html?|/dev/.*");
    if (!html && Files.isRegularFile(path) && Files.size(path) > 0) {
      String message =
          "a report replaces only a file whose name ends in .html; choose another name";
      throw new GraftException(Code.USAGE, message, path.toString(), 0);
    }
  }

  /** A store is made only in an empty folder, which the page would spoil for every later run. */
  private static void requireOutsideNewStore(Path path, Path store) {
    if (path.toAbsolutePath().normalize().startsWith(store.toAbsolutePath().normalize())
        && !Store.at(store).exists()) {
      String message = "a new store needs an empty folder; put the report outside it";
      throw new GraftException(Code.USAGE, message, path.toString(), 0);
    }
  }

  /**
   * Writes the page of an import that has ended. A commit or a failure matters more than its page,
   * so then a page that cannot be written is only a warning in the report that is returned.
   */
  Report write(Report report, Import ended, Transaction transaction) {
    boolean changed = report.status() == Status.COMMITTED || report.status() == Status.PLANNED;
    try {
      Outline outline = Outline.of(changed ? transaction.result() : transaction.base());
      write(report, outline, ended.rowsBehind(report));
      return report;
    } catch (RuntimeException | OutOfMemoryError e) {
      if (report.status() != Status.COMMITTED && report.status() != Status.FAILED) {
        throw e;
      }
      return report.withWarning("there is no report: " + e.getMessage());
    }
  }

  /** Writes the page of an import that was cut short, if it can. */
  void write(GraftException fault) {
    Report nothing = Report.of(Status.FAILED, 0, Hash128.ZERO, ChangeSummary.NONE);
    try {
      if (!tried) {
        write(nothing.failedWith(fault.failure()), null, Map.of());
      }
    } catch (GraftException e) {
      fault.addSuppressed(e);
    }
  }

  private void write(Report report, @Nullable Outline outline, Map<Reject, String> rows) {
    tried = true;
    ReportPage.Job job =
        new ReportPage.Job(plan, shown(mapping), shown(store), Graft.release(), Instant.now());
    try {
      new ReportPage(job, report, outline, rows).write(file.stream());
      file.publish();
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  /** From the working folder where it can be: the page is for passing on. */
  private static String shown(Path path) {
    Path here = Path.of("").toAbsolutePath();
    return (path.startsWith(here) ? here.relativize(path) : path).toString();
  }

  private GraftException unwritable(IOException cause) {
    return GraftException.io("write the report", path, cause);
  }

  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException e) {
      // A hidden temporary file stays behind, which must not turn a commit into a failure.
    }
  }
}
