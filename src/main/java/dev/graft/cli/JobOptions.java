package dev.graft.cli;

import dev.graft.ImportJob;
import dev.graft.cli.Converters.Pair;
import dev.graft.graph.Allowance;
import dev.graft.graph.Code;
import dev.graft.graph.GraftException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What run, plan and check have in common: the mapping, its input and its guards. */
final class JobOptions {
  @Parameters(paramLabel = "MAPPING", description = "The YAML file that maps rows to the graph.")
  Path mapping;

  @Option(
      names = "--var",
      paramLabel = "NAME=VALUE",
      converter = Pair.Reader.class,
      description = "Set a variable of the mapping. Repeatable.")
  List<Pair> variables = new ArrayList<>();

  @Option(
      names = "--input",
      paramLabel = "SOURCE=PATH",
      converter = Pair.Reader.class,
      description = "Read a source from this file or glob, or - for standard input. Repeatable.")
  List<Pair> inputs = new ArrayList<>();

  @Option(
      names = "--only",
      paramLabel = "SOURCE",
      description = "Read only this source. Repeatable.")
  List<String> only = new ArrayList<>();

  @Option(
      names = "--max-rejects",
      paramLabel = "N|N%",
      converter = Converters.Allowed.class,
      description = "Rejects to allow, in place of the mapping's.")
  @Nullable Allowance maxRejects;

  @Option(
      names = "--max-prune",
      paramLabel = "N|N%",
      converter = Converters.Allowed.class,
      description = "How much of one label pruning may remove.")
  @Nullable Allowance maxPrune;

  @Option(names = "--no-prune", description = "The input is partial: prune nothing, lift minRows.")
  boolean noPrune;

  @Option(
      names = "--rejects",
      paramLabel = "DIR",
      description = "Where rejected rows go. Default for run: graft-rejects.")
  @Nullable Path rejects;

  @Option(names = "--strict", description = "Fail on any warning, conflicts included.")
  boolean strict;

  @Option(names = "--force", description = "Compare every row, even of files imported before.")
  boolean force;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "Default: one for each core.")
  @Nullable Integer threads;

  @Option(
      names = "--memory",
      paramLabel = "SIZE",
      converter = Converters.Size.class,
      description = "Spill to disk past this size, such as 256m or 2g.")
  @Nullable Long memory;

  ImportJob toJob(Subcommand command) {
    ImportJob job =
        ImportJob.of(command.resolve(mapping))
            .environment(command.invocation().environment())
            .standardInput(command.invocation().in())
            .prune(!noPrune)
            .strict(strict)
            .force(force);
    for (Pair variable : variables) {
      job.variable(variable.name(), variable.value());
    }
    for (Pair input : inputs) {
      if (input.value().isEmpty()) {
        throw new GraftException(Code.USAGE, "--input has no path after the equals sign");
      }
      Path path = Path.of(input.value());
      job.input(input.name(), input.value().equals("-") ? path : command.resolve(path));
    }
    for (String source : only) {
      job.only(source);
    }
    if (maxRejects != null) {
      job.maxRejects(maxRejects);
    }
    if (maxPrune != null) {
      job.maxPrune(maxPrune);
    }
    if (rejects != null) {
      job.rejects(command.resolve(rejects));
    }
    if (threads != null) {
      job.threads(threads);
    }
    if (memory != null) {
      job.memory(memory);
    }
    return job;
  }
}
