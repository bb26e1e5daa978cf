package dev.graft.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    header = "Print a script that completes commands and options in bash or zsh.",
    footer = {
      "  source <(graft completion)",
      "  graft completion > ~/.local/share/bash-completion/completions/graft"
    })
final class CompletionCommand extends Subcommand {
  @Override
  int execute() {
    terminal().line(AutoComplete.bash("graft", Commands.whole()).stripTrailing());
    return 0;
  }
}
