package dev.graft.cli;

import dev.graft.Graft;
import dev.graft.Graph;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of every command that reads one version. */
final class AtOption {
  @Option(
      names = "--at",
      paramLabel = "VERSION",
      converter = Converters.Count.class,
      description = "Read this version. Default: the newest.")
  @Nullable Long version;

  Graph read(Graft graft) {
    return version == null ? graft.read() : graft.read(version);
  }
}
