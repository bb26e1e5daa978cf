package dev.graft;

import dev.graft.graph.Report;
import java.util.List;

/**
 * What came of running an import more than once, on scratch space.
 *
 * @param first the first run; its conflicts are those of the input
 * @param repeats none if the first run failed
 */
public record Check(Report first, List<Repeat> repeats) {
  /** The ways in which a run is repeated. */
  public enum Kind {
    /** The same input again, on the result of the first run. */
    SECOND_RUN,
    /** The first run again from the same start, with other threads and partitions. */
    OTHER_THREADS
  }

  /**
   * A later run, held against the first.
   *
   * @param differences the first {@value Report#MOST_LISTED}
   */
  public record Repeat(Kind kind, Report report, List<Difference> differences) {
    /** Whether it succeeded, and left the graph that the first run left. */
    public boolean passed() {
      return report.failure() == null && differences.isEmpty();
    }
  }

  /** Whether every run succeeded, and all left the same graph. */
  public boolean passed() {
    return first.failure() == null && repeats.stream().allMatch(Repeat::passed);
  }
}
