package dev.graft.cli;

import dev.graft.Graft;
import java.time.Duration;
import picocli.CommandLine.Option;

/** The option of every command that writes to a store. */
final class WaitOption {
  @Option(
      names = "--wait",
      paramLabel = "DURATION",
      converter = Converters.Span.class,
      description = "Wait this long for another writer, such as 30s or 5m. Default: fail at once.")
  Duration wait = Duration.ZERO;

  Graft graft(Subcommand command) {
    return command.graft().waiting(wait);
  }
}
