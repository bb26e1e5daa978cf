package dev.graft.pipeline;

import dev.graft.graph.ChangeSummary;
import dev.graft.graph.Code;
import dev.graft.graph.Conflict;
import dev.graft.graph.Failure;
import dev.graft.graph.Hash128;
import dev.graft.graph.Reject;
import dev.graft.graph.Report;
import dev.graft.graph.Texts;
import dev.graft.graph.Type;
import dev.graft.store.Snapshot;
import dev.graft.write.Findings;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A run's report, while it is being filled in. */
final class Outcome {
  final List<Report.Source> sources = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();
  long version;
  Hash128 fingerprint;
  ChangeSummary changes = ChangeSummary.NONE;
  List<Reject> rejects = List.of();

  private final List<Conflict> conflicts = new ArrayList<>();
  private final Map<String, Duration> times = new LinkedHashMap<>();
  private long phaseStart = System.nanoTime();
  private @Nullable Failure failure;

  Outcome(Snapshot base) {
    version = base.version();
    fingerprint = base.fingerprint();
  }

  void endPhase(String name) {
    long now = System.nanoTime();
    times.put(name, Duration.ofNanos(now - phaseStart));
    phaseStart = now;
  }

  void note(Findings findings, long cutStrings) {
    for (Findings.Found<Conflict> found : findings.conflicts()) {
      conflicts.add(found.what());
    }
    String warning = findings.conflictWarning();
    if (warning != null) {
      warnings.add(warning);
    }
    if (cutStrings > 0) {
      warnings.add(Type.cutWarning(cutStrings));
    }
  }

  /** Only the first failure counts. */
  void fail(@Nullable Failure cause) {
    failure = failure == null ? cause : failure;
  }

  void failIfWarned(boolean strict) {
    if (strict && !warnings.isEmpty()) {
      String count = Texts.count(warnings.size(), "warning");
      fail(
          new Failure(
              Code.WARNINGS,
              "--strict allows no warning, and the run has "
                  + count
                  + ". Remove the cause, or run without --strict"));
    }
  }

  boolean hasFailed() {
    return failure != null;
  }

  /** The report, with that status unless the run has failed. */
  Report report(Report.Status status) {
    return new Report(
        failure == null ? status : Report.Status.FAILED,
        version,
        fingerprint,
        changes,
        List.copyOf(sources),
        rejects,
        List.copyOf(conflicts),
        List.copyOf(warnings),
        Collections.unmodifiableMap(new LinkedHashMap<>(times)),
        failure);
  }
}
