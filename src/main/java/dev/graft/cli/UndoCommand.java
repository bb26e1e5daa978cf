package dev.graft.cli;

import dev.graft.Graft;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "undo",
    header = "Bring back an earlier version, as a new one.",
    description =
        "The graph, the schema and the memory of files counted once all go back."
            + " No history is lost, so a second undo redoes.",
    footer = {"  graft undo", "  graft undo --to 12"})
final class UndoCommand extends ReportingCommand {
  @Option(
      names = "--to",
      paramLabel = "VERSION",
      converter = Converters.Count.class,
      description = "Default: the one before the newest.")
  @Nullable Long version;

  @Mixin WaitOption writer;

  @Override
  int execute() {
    Graft graft = writer.graft(this);
    return show(version == null ? graft.undo() : graft.undo(version));
  }
}
