package dev.graft.cli;

import dev.graft.Check;
import dev.graft.Graft;
import dev.graft.ImportJob;
import dev.graft.graph.Code;
import dev.graft.graph.GraftException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "check",
    header = "Prove, on scratch space, that running a mapping again is safe.",
    description =
        "It runs the mapping, runs it again, and repeats the first run with other threads."
            + " It starts from a copy of --store if that is given, else from nothing.",
    footer = {
      "  graft check people.yaml",
      "  graft check people.yaml --store production --strict --junit check.xml",
      "  graft check people.yaml --mapping-only"
    })
final class CheckCommand extends Subcommand {
  @Option(
      names = "--expect",
      paramLabel = "FINGERPRINT",
      converter = Converters.Fingerprint.class,
      description = "Fail unless the graph has this fingerprint.")
  @Nullable String expected;

  @Option(names = "--junit", paramLabel = "FILE", description = "Also write JUnit XML for CI.")
  @Nullable Path junit;

  @Option(names = "--mapping-only", description = "Check only the mapping; read no input.")
  boolean mappingOnly;

  @Mixin JobOptions options;

  @Override
  int execute() {
    if (mappingOnly && expected != null) {
      throw new GraftException(Code.USAGE, "--expect needs the input; leave out --mapping-only");
    }
    if (junit != null) {
      JunitFile.requireNoDataAt(resolve(junit));
    }
    CheckFindings findings;
    try {
      findings = check(options.toJob(this).strict(false));
    } catch (GraftException stopped) {
      writeJunit(CheckFindings.stoppedBy(stopped.failure()));
      throw stopped;
    }
    writeJunit(findings);
    if (json) {
      terminal().json(findings.toJson());
    } else if (!quiet || findings.failure() != null) {
      terminal().lines(findings.toText(terminal()));
    }
    terminal().flush();
    for (String warning : findings.warnings()) {
      warn(warning);
    }
    return findings.failure() == null ? 0 : failWith(findings.failure());
  }

  /** Only the flag names a store here: a check must not depend on what happens to lie around. */
  private CheckFindings check(ImportJob job) {
    if (mappingOnly) {
      if (store == null) {
        Graft.checkMappingAlone(job);
      } else {
        graft().checkMapping(job);
      }
      return CheckFindings.soundMapping();
    }
    try (ProgressDisplay progress = progress()) {
      job.progress(progress);
      Check check = store == null ? Graft.checkFromNothing(job) : graft().check(job);
      return CheckFindings.of(check, options.strict, expected);
    }
  }

  private void writeJunit(CheckFindings findings) {
    if (junit != null) {
      JunitFile.write(resolve(junit), options.mapping.toString(), findings.steps());
    }
  }
}
