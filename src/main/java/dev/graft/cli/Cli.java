package dev.graft.cli;

import dev.graft.Graft;
import dev.graft.graph.Code;
import dev.graft.graph.Failure;
import dev.graft.graph.GraftException;
import dev.graft.graph.Texts;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Picks the command that was called, runs it, and turns whatever it throws into a plain error. */
final class Cli {
  /** Kept apart from the thread's own flag, which a blocking call clears when it throws. */
  private static volatile @Nullable Thread stopped;

  private final Invocation invocation;
  private final Terminal terminal;
  private @Nullable Subcommand command;

  private Cli(Invocation invocation) {
    this.invocation = invocation;
    this.terminal = new Terminal(invocation);
  }

  /** Returns the exit code. */
  static int run(Invocation invocation) {
    Cli cli = new Cli(invocation);
    try {
      int exitCode = cli.dispatch();
      cli.terminal.flush();
      return exitCode;
    } catch (RuntimeException | Error thrown) {
      return cli.fail(thrown);
    }
  }

  /** Asks the command on that thread to end. */
  static void stop(Thread thread) {
    stopped = thread;
    thread.interrupt();
  }

  private int dispatch() {
    List<String> arguments = new ArrayList<>(invocation.arguments());
    int at = indexOfCommand(arguments);
    if (at < 0) {
      return withoutCommand(arguments);
    }
    String name = arguments.remove(at);
    if (name.equals("help")) {
      int topic = indexOfCommand(arguments);
      return topic < 0 ? overview() : help(Commands.parser(arguments.get(topic)));
    }
    CommandLine parser = Commands.parser(name);
    Subcommand called = parser.getCommand();
    called.attach(invocation, terminal);
    command = called;
    CommandLine.ParseResult parsed = parser.parseArgs(arguments.toArray(new String[0]));
    return parsed.isUsageHelpRequested() ? help(parser) : called.execute();
  }

  /** The options that all commands share may also come before the command's name. */
  private static int indexOfCommand(List<String> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).equals("--store")) {
        i++;
      } else if (!arguments.get(i).startsWith("-")) {
        return i;
      }
    }
    return -1;
  }

  private int withoutCommand(List<String> arguments) {
    if (arguments.contains("--version") || arguments.contains("-V")) {
      terminal.line("graft " + Graft.release());
      return 0;
    }
    if (arguments.contains("--help") || arguments.contains("-h")) {
      return overview();
    }
    if (arguments.isEmpty()) {
      terminal.alert(Commands.overview());
      return Code.USAGE.exitCode();
    }
    String given = Texts.quote(String.join(" ", arguments));
    throw new GraftException(Code.USAGE, given + " names no command; see 'graft --help'");
  }

  private int overview() {
    terminal.line(Commands.overview());
    return 0;
  }

  private int help(CommandLine parser) {
    CommandLine.Help.Ansi colours =
        terminal.hasColours() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF;
    terminal.line(parser.getUsageMessage(colours).stripTrailing());
    return 0;
  }

  private int fail(Throwable thrown) {
    if (terminal.isPipeClosed() && Failures.isFromOutput(thrown)) {
      return 0;
    }
    Failure failure =
        Thread.currentThread().equals(stopped)
            ? new Failure(Code.INTERRUPTED, "stopped by a signal before it was done")
            : Failures.explain(thrown);
    if (wasGiven("--json")) {
      terminal.lastJson(command == null ? ReportJson.of(failure) : command.toJson(failure));
    }
    terminal.error(failure);
    if (wasGiven("--verbose")) {
      terminal.alert(Failures.stackTrace(thrown));
    }
    return failure.code().exitCode();
  }

  /** Looks at the bare arguments, since the failure may be that they did not parse. */
  private boolean wasGiven(String flag) {
    List<String> arguments = invocation.arguments();
    int end = arguments.indexOf("--");
    return (end < 0 ? arguments : arguments.subList(0, end)).contains(flag);
  }
}
