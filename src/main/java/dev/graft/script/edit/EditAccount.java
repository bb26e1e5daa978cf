package dev.graft.script.edit;

import dev.graft.graph.ChangeSummary;
import dev.graft.graph.Reject;
import dev.graft.graph.Report;
import dev.graft.graph.Report.Status;
import dev.graft.graph.Schema;
import dev.graft.graph.Type;
import dev.graft.store.Commit;
import dev.graft.store.CommitInfo;
import dev.graft.store.Snapshot;
import dev.graft.store.Transaction;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a script or a program tells of its edits, for the log and the report.
 *
 * @param start when it began, by {@link System#nanoTime}
 */
public record EditAccount(
    String command, Report.Source source, List<Reject> rejects, List<String> warnings, long start) {
  /** {@code written} is when the last edit was done, and {@code cuts} counts the strings cut. */
  Report commit(Transaction transaction, Schema schema, long cuts, long written) {
    ChangeSummary changes = transaction.summary();
    Snapshot base = transaction.base();
    List<String> inputs = List.of(source.name());
    Commit commit =
        transaction.commit(
            new CommitInfo(
                command,
                source.name(),
                inputs,
                schema,
                base.ledger(),
                source.rows(),
                source.rejected(),
                null));
    List<String> all = new ArrayList<>(warnings);
    if (cuts > 0) {
      all.add(Type.cutWarning(cuts));
    }
    all.addAll(commit.warnings());
    Map<String, Duration> times = new LinkedHashMap<>();
    times.put(command, Duration.ofNanos(written - start));
    times.put("commit", Duration.ofNanos(System.nanoTime() - written));
    Status status = commit.madeVersion() ? Status.COMMITTED : Status.UNCHANGED;
    return new Report(
        transaction.isScratch() ? Status.PLANNED : status,
        transaction.isScratch() ? base.version() : commit.version(),
        commit.fingerprint(),
        changes,
        List.of(source),
        rejects,
        List.of(),
        all,
        times,
        null);
  }
}
