package dev.graft;

import dev.graft.graph.Change;
import dev.graft.graph.Entity;
import dev.graft.graph.Report;
import dev.graft.pipeline.Import;
import dev.graft.pipeline.ImportOptions;
import dev.graft.store.Snapshot;
import dev.graft.store.Transaction;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Repeats a run in scratch transactions, and holds each result against the first. */
final class Checker {
  private final Import prepared;
  private final Snapshot first;

  private Checker(Import prepared, Snapshot first) {
    this.prepared = prepared;
    this.first = first;
  }

  static Check check(Import prepared, ImportJob job, Snapshot start) {
    try (Transaction scratch = start.beginScratch()) {
      Report report = prepared.run(scratch, job.forced());
      if (report.failure() != null) {
        return new Check(report, List.of());
      }
      Checker checker = new Checker(prepared, scratch.result());
      int threads = job.options().threads();
      int otherThreads = threads > 2 ? threads / 2 : 3;
      return new Check(
          report,
          List.of(
              checker.repeat(Check.Kind.SECOND_RUN, scratch.result(), job.repeated(threads)),
              checker.repeat(Check.Kind.OTHER_THREADS, start, job.repeated(otherThreads))));
    }
  }

  private Check.Repeat repeat(Check.Kind kind, Snapshot start, ImportOptions options) {
    try (Transaction scratch = start.beginScratch()) {
      Report report = prepared.run(scratch, options);
      boolean differs =
          report.failure() == null && !report.fingerprint().equals(first.fingerprint());
      return new Check.Repeat(kind, report, differs ? differences(scratch.result()) : List.of());
    }
  }

  private List<Difference> differences(Snapshot second) {
    List<Difference> found = new ArrayList<>();
    Iterator<Change> changes = second.changesSince(first).iterator();
    while (found.size() < Report.MOST_LISTED && changes.hasNext()) {
      Change change = changes.next();
      Entity before = change.before();
      Entity after = change.after();
      if (before == null || after == null || !frame(before).equals(frame(after))) {
        found.add(difference(change.entity(), null, before, after, second));
        continue;
      }
      for (String name : change.changedProperties()) {
        Object old = before.properties().get(name);
        found.add(difference(after, name, old, after.properties().get(name), second));
      }
    }
    return List.copyOf(found.subList(0, Math.min(found.size(), Report.MOST_LISTED)));
  }

  private Difference difference(
      Entity entity,
      @Nullable String property,
      @Nullable Object inFirst,
      @Nullable Object inSecond,
      Snapshot second) {
    return new Difference(
        entity,
        property,
        new Difference.Side(inFirst, first.origin(entity)),
        new Difference.Side(inSecond, second.origin(entity)));
  }

  /** All of an entity but its properties. */
  private static Map<String, Object> frame(Entity entity) {
    Map<String, Object> json = entity.toJson();
    json.remove("properties");
    return json;
  }
}
