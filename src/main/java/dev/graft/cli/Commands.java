package dev.graft.cli;

import dev.graft.graph.Code;
import dev.graft.graph.GraftException;
import dev.graft.graph.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** The list of commands. Building a parser by reflection is slow, so only the called one is. */
final class Commands {
  /** In the order of the help. */
  private static final List<Class<? extends Subcommand>> ALL =
      List.of(
          InitCommand.class,
          RunCommand.class,
          PlanCommand.class,
          CheckCommand.class,
          ExecCommand.class,
          UndoCommand.class,
          CompactCommand.class,
          GetCommand.class,
          StatsCommand.class,
          LogCommand.class,
          DiffCommand.class,
          VerifyCommand.class,
          ExportCommand.class,
          PushCommand.class,
          CompletionCommand.class);

  private static final String OVERVIEW =
      """
      Imports CSV and JSON into a property graph. Run it again, and nothing changes.

      Usage: graft COMMAND [OPTIONS]

      Commands:
      COMMANDS

      Examples:
        graft plan people.yaml    see what would change
        graft run people.yaml     import
        graft run --help          a command's options and examples
        graft --version           name the release

      Exit codes: 0 done, 1 the data said no, 2 a wrong call or mapping,
      3 a fault of the store or the machine.\
      """;

  private static final int HELP_WIDTH = 80;

  private Commands() {}

  static List<String> names() {
    List<String> names = new ArrayList<>();
    for (Class<? extends Subcommand> type : ALL) {
      names.add(about(type).name());
    }
    return names;
  }

  /** A parser that fills a new object of the command with that name. */
  static CommandLine parser(String name) {
    for (Class<? extends Subcommand> type : ALL) {
      if (about(type).name().equals(name)) {
        return parser(type).setCommandName("graft " + name);
      }
    }
    throw new GraftException(
        Code.USAGE, "there is no command " + Texts.quote(name) + Texts.didYouMean(name, names()));
  }

  /** The help of the top level. */
  static String overview() {
    Table commands = new Table();
    for (Class<? extends Subcommand> type : ALL) {
      commands.row(about(type).name(), about(type).header()[0]);
    }
    return OVERVIEW.replace("COMMANDS", String.join("\n", commands.lines("  ")));
  }

  /** The top level with every command in full. */
  static CommandLine whole() {
    CommandLine graft = new CommandLine(CommandSpec.create().mixinStandardHelpOptions(true));
    for (Class<? extends Subcommand> type : ALL) {
      graft.addSubcommand(parser(type));
    }
    return graft.setCommandName("graft");
  }

  private static CommandLine parser(Class<? extends Subcommand> type) {
    CommandLine parser;
    try {
      parser = new CommandLine(type.getDeclaredConstructor().newInstance());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(type + " needs a constructor without parameters", e);
    }
    parser
        .setExpandAtFiles(false)
        .setInterpolateVariables(false)
        .setOverwrittenOptionsAllowed(true)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpLongOptionsMaxWidth(24)
        .getCommandSpec()
        .usageMessage()
        .width(HELP_WIDTH)
        .abbreviateSynopsis(true)
        .sortOptions(false)
        .synopsisHeading("%nUsage: ")
        .descriptionHeading(about(type).description().length == 0 ? "" : "%n")
        .parameterListHeading("%n")
        .footerHeading("%nExamples:%n");
    return parser;
  }

  private static Command about(Class<? extends Subcommand> type) {
    return Objects.requireNonNull(type.getAnnotation(Command.class));
  }
}
