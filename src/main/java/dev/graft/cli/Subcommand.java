package dev.graft.cli;

import dev.graft.Graft;
import dev.graft.graph.Code;
import dev.graft.graph.Failure;
import dev.graft.graph.GraftException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command, with the options that all of them take. {@link Commands} lists them. */
abstract class Subcommand {
  /** Puts the shared options last in the help. */
  private static final int LAST = 900;

  @Option(
      names = "--store",
      paramLabel = "DIR",
      order = LAST,
      description = "The store. Default: $GRAFT_STORE, else graft-store.")
  @Nullable Path store;

  @Option(names = "--json", order = LAST + 1, description = "Print JSON, on failure too.")
  boolean json;

  @Option(
      names = {"-q", "--quiet"},
      order = LAST + 2,
      description = "Print no progress, summary or warning.")
  boolean quiet;

  @Option(
      names = "--verbose",
      order = LAST + 3,
      description = "Add times, and a stack trace to an error.")
  boolean verbose;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = LAST + 4,
      description = "Show this help.")
  boolean help;

  private @Nullable Invocation invocation;
  private @Nullable Terminal terminal;

  /** Does the work, and returns the exit code. What it throws is printed as an error. */
  abstract int execute();

  /** What {@code --json} prints when {@link #execute} throws, or the call does not parse. */
  Map<String, Object> toJson(Failure failure) {
    return ReportJson.of(failure);
  }

  final void attach(Invocation invocation, Terminal terminal) {
    this.invocation = invocation;
    this.terminal = terminal;
  }

  final Invocation invocation() {
    return Objects.requireNonNull(invocation);
  }

  final Terminal terminal() {
    return Objects.requireNonNull(terminal);
  }

  /** A path from the command line, as seen from the working folder. */
  final Path resolve(Path path) {
    return invocation().folder().resolve(path);
  }

  final Graft graft() {
    if (store != null && store.toString().isEmpty()) {
      throw new GraftException(Code.USAGE, "--store is empty; name a folder, or leave it out");
    }
    return Graft.at(
        resolve(
            store != null ? store : Path.of(invocation().variable("GRAFT_STORE", "graft-store"))));
  }

  /** A bar that shows if the job takes long and a person is watching. Close it before printing. */
  final ProgressDisplay progress() {
    boolean watched = invocation().errIsTerminal() && !quiet;
    return new ProgressDisplay(watched && invocation().allowsEscapes() ? terminal() : null);
  }

  final void warn(String warning) {
    if (!quiet) {
      terminal().warning(warning);
    }
  }

  /** Prints how the command went: the JSON if that was asked for, else the words unless quiet. */
  final void conclude(Map<String, Object> asJson, String inWords) {
    if (json) {
      terminal().json(asJson);
    } else if (!quiet) {
      terminal().line(inWords);
    }
  }

  /** Prints the error, after whatever result there is, and returns its exit code. */
  final int failWith(Failure failure) {
    terminal().flush();
    terminal().error(failure);
    return failure.code().exitCode();
  }
}
