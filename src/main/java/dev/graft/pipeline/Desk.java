package dev.graft.pipeline;

import dev.graft.graph.Progress;
import dev.graft.graph.Schema;
import dev.graft.mapping.ImportPlan;
import dev.graft.mapping.Mapping;
import dev.graft.store.Snapshot;
import java.io.Serializable;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** What one task works with: its own copy of the mapping, its own names, and the base. */
final class Desk implements AutoCloseable {
  /**
   * What a task counted and rejected.
   *
   * @param rejects the name of a file in the shared folder
   */
  record Account(Tally.Numbers tally, long cuts, @Nullable String rejects)
      implements Serializable {}

  final Mapping mapping;
  final Schema schema;
  final ImportPlan plan;
  final Workshop workshop;
  private final SharedFolder folder;

  Desk(Assignment assignment, Buckets buckets, Cluster.Host host) {
    folder = assignment.folder();
    folder.checkVisible();
    mapping = assignment.mapping().parse();
    Snapshot base = assignment.base().open();
    try {
      schema = mapping.schemaOver(base.isNew() ? null : base.schema());
      plan = ImportPlan.compile(mapping, schema, base.names());
    } catch (RuntimeException e) {
      base.close();
      throw e;
    }
    workshop =
        new Workshop(
            base,
            new Sizing(buckets, assignment.spread().share(host), 0),
            mapping.sources().size(),
            assignment.inputs().stream().mapToInt(SharedInput::source).toArray(),
            new LongAdder(),
            host::localFolder,
            host::checkpoint,
            Progress.SILENT);
  }

  /** Uses up the task's log. */
  Account settle(RejectLog log) {
    String rejects = log.saveIn(folder, workshop.sizing().pieceBytes());
    return new Account(log.tally().numbers(), workshop.cuts().sum(), rejects);
  }

  @Override
  public void close() {
    workshop.base().close();
  }
}
