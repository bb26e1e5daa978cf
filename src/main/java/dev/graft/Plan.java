package dev.graft;

import dev.graft.graph.Change;
import dev.graft.graph.Report;
import dev.graft.store.Transaction;
import java.util.stream.Stream;

/** What a run would do. It holds scratch files until it is closed. */
public final class Plan implements AutoCloseable {
  private final Report report;
  private final Transaction scratch;

  Plan(Report report, Transaction scratch) {
    this.report = report;
    this.scratch = scratch;
  }

  /** The report that the run would give, with the status "planned" or "failed". */
  public Report report() {
    return report;
  }

  /** The changes, nodes before edges; none if the run would fail. */
  public Stream<Change> changes() {
    if (report.failure() != null || report.changes().isEmpty()) {
      return Stream.empty();
    }
    return Graph.stream(scratch.result().changesSince(scratch.base()));
  }

  /** Whether the run would declare something new in a store that is there. */
  public boolean changesSchema() {
    return report.failure() == null
        && !scratch.base().isNew()
        && !scratch.result().schema().equals(scratch.base().schema());
  }

  @Override
  public void close() {
    scratch.close();
  }
}
