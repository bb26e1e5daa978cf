package dev.graft.graph;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a run, a plan, a script or an undo did. After a failure the counts say what it would have
 * done, and the version and fingerprint are those that the store still has.
 *
 * @param version 0 where there is no store
 * @param fingerprint for a plan, the one that the graph would have
 * @param rejects the first {@value #MOST_LISTED}, ordered by source, file and line
 * @param conflicts the first {@value #MOST_LISTED}, in input order
 * @param times how long each phase took, in their order
 */
public record Report(
    Status status,
    long version,
    Hash128 fingerprint,
    ChangeSummary changes,
    List<Source> sources,
    List<Reject> rejects,
    List<Conflict> conflicts,
    List<String> warnings,
    Map<String, Duration> times,
    @Nullable Failure failure) {
  public static final int MOST_LISTED = 1000;

  /** The outcome. */
  public enum Status {
    COMMITTED,
    UNCHANGED,
    UP_TO_DATE,
    PLANNED,
    FAILED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** What was read from one source; a script is one source whose rows are its statements. */
  public record Source(String name, long rows, long skipped, Map<Code, Long> rejectsByCode) {
    public long rejected() {
      long total = 0;
      for (long count : rejectsByCode.values()) {
        total += count;
      }
      return total;
    }
  }

  /** The report of a command that read no rows. */
  public static Report of(Status status, long version, Hash128 fingerprint, ChangeSummary changes) {
    return new Report(
        status,
        version,
        fingerprint,
        changes,
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        Map.of(),
        null);
  }

  /** The same report, failed for that reason. */
  public Report failedWith(Failure cause) {
    return new Report(
        Status.FAILED,
        version,
        fingerprint,
        changes,
        sources,
        rejects,
        conflicts,
        warnings,
        times,
        cause);
  }

  /** The same report, with one more warning. */
  public Report withWarning(String warning) {
    List<String> more = new ArrayList<>(warnings);
    more.add(warning);
    return new Report(
        status,
        version,
        fingerprint,
        changes,
        sources,
        rejects,
        conflicts,
        List.copyOf(more),
        times,
        failure);
  }

  public Counts nodes() {
    return changes.nodes();
  }

  public Counts edges() {
    return changes.edges();
  }

  public long rows() {
    return sources.stream().mapToLong(Source::rows).sum();
  }

  public long rejected() {
    return sources.stream().mapToLong(Source::rejected).sum();
  }

  public long skipped() {
    return sources.stream().mapToLong(Source::skipped).sum();
  }
}
