package dev.graft.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import dev.graft.MappingGuess;
import dev.graft.graph.Code;
import dev.graft.graph.GraftException;
import dev.graft.graph.Texts;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "init",
    header = "Guess a mapping from data files, or convert a nebula-importer config.",
    footer = {
      "  graft init people.csv follows.jsonl.gz",
      "  graft init data/ --out graph.yaml",
      "  graft init importer.v3.yaml --out graph.yaml"
    })
final class InitCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "CSV or JSON files, folders of them, or one config.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Save the mapping there. Default: standard output.")
  @Nullable Path out;

  @Option(names = "--force", description = "Replace the file of --out if it exists.")
  boolean force;

  @Override
  int execute() {
    List<Path> inputs = files.stream().map(this::resolve).toList();
    Path target = out == null || out.toString().equals("-") ? null : resolve(out).toAbsolutePath();
    if (target != null && Files.exists(target)) {
      checkReplaceable(target, inputs);
    }
    Path folder = target == null ? invocation().folder() : target.getParent();
    MappingGuess guess = MappingGuess.of(inputs, Objects.requireNonNull(folder));
    guess.warnings().forEach(this::warn);
    Map<String, Object> result = ReportJson.object("status", "guessed", "mapping", guess.text());
    result.put("warnings", guess.warnings());
    if (target != null) {
      save(guess.text(), folder, target);
      result.put("out", String.valueOf(out));
      conclude(
          result, "wrote " + Texts.printable(String.valueOf(out)) + "; try it with graft plan");
    } else if (json) {
      terminal().json(result);
    } else {
      print(guess.text());
    }
    return 0;
  }

  private void checkReplaceable(Path target, List<Path> inputs) {
    boolean isInput =
        inputs.stream()
            .anyMatch(input -> input.toAbsolutePath().normalize().equals(target.normalize()));
    boolean replaceable = Files.isRegularFile(target) && !isInput;
    if (!force || !replaceable) {
      String cure = replaceable ? "pass --force to replace it" : "name a new file";
      throw new GraftException(Code.USAGE, "this exists already; " + cure, String.valueOf(out), 0);
    }
  }

  private void save(String text, Path folder, Path target) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      if (force) {
        Files.writeString(target, text);
      } else {
        Files.writeString(target, text, CREATE_NEW);
      }
    } catch (IOException e) {
      throw GraftException.io("write", target, e);
    }
  }

  private void print(String text) {
    try {
      terminal().stream().write(text.getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
