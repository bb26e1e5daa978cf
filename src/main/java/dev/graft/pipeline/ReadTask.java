package dev.graft.pipeline;

import dev.graft.graph.Code;
import dev.graft.graph.Failure;
import dev.graft.graph.GraftException;
import dev.graft.graph.Hash128;
import dev.graft.input.Chunk;
import dev.graft.input.RowFile;
import dev.graft.input.RowStart;
import dev.graft.mapping.Binding;
import dev.graft.mapping.FileFindings;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Maps splits to parcels of frames, and sends the driver a {@link Summary} last.
 *
 * @param splits by task, in input order
 * @param linesApplied by file, as {@link OncePlan#linesApplied} gives them
 */
record ReadTask(
    Assignment assignment, List<List<Split>> splits, List<Map<String, Long>> linesApplied)
    implements Cluster.Sender {
  /** The digest is null unless the split is a whole file. */
  record SplitRead(int file, @Nullable Hash128 digest, FileFindings findings)
      implements Serializable {}

  /**
   * All that a reader tells the driver.
   *
   * @param fault what ended its reading early
   */
  record Summary(
      List<SplitRead> splits, BitSet lossyRules, Desk.Account account, @Nullable Failure fault)
      implements Serializable {}

  @Override
  public Cluster.Parcels open(int index, Cluster.Host host) {
    return new Reading(this, splits.get(index), host);
  }

  private static final class Reading implements Cluster.Parcels {
    private final ReadTask task;
    private final ArrayDeque<Split> left;
    private final Desk desk;
    private final Reader reader;
    private final Chunk chunk;
    private final Batch batch = new Batch(1);
    private final Outbox outbox;
    private final List<SplitRead> read = new ArrayList<>();
    private @Nullable Opened open;
    private @Nullable Failure fault;
    private boolean ended;

    private record Opened(RowFile rows, Binding binding) {}

    Reading(ReadTask task, List<Split> splits, Cluster.Host host) {
      this.task = task;
      left = new ArrayDeque<>(splits);
      desk = new Desk(task.assignment, new Buckets(1, 1), host);
      reader = new Reader(desk.workshop);
      chunk = new Chunk(desk.workshop.sizing().chunkBytes());
      outbox = new Outbox(task.assignment.spread(), desk.workshop.base().names());
    }

    @Override
    public Cluster.@Nullable Parcel next() {
      Cluster.Parcel parcel;
      while ((parcel = outbox.take()) == null && !ended) {
        if (left.isEmpty() || fault != null) {
          ended = true;
          return new Cluster.Parcel(task.assignment.spread().driverAddress(), summary());
        }
        fillOutbox();
      }
      return parcel;
    }

    private void fillOutbox() {
      long enough = Math.min(desk.workshop.sizing().share() / 4, 64 << 20);
      for (long filled = 0; filled < enough && !left.isEmpty() && fault == null; ) {
        desk.workshop.checkpoint().run();
        Split split = left.getFirst();
        batch.clear();
        try {
          step(split);
        } catch (GraftException e) {
          // Trying again may cure a fault of the machine, but never one of the input.
          if (e.code() == Code.IO) {
            throw e;
          }
          fault = e.failure();
        }
        if (fault != null || open == null) {
          checkUnchanged(task.assignment.inputs().get(split.file()));
        }
        outbox.add(batch.shares[0]);
        filled += batch.shares[0].size();
      }
    }

    /** It throws, since the driver does not read the summary of a task that runs again later. */
    private void checkUnchanged(SharedInput input) {
      if (input.hasChanged()) {
        throw input.input(desk.mapping).changed();
      }
    }

    /** Maps the split's next chunk into the batch, or ends the split. */
    private void step(Split split) {
      Opened at = open != null ? open : open(split);
      if (at.rows.next(chunk)) {
        reader.map(split.file(), at.binding, chunk, batch);
        return;
      }
      Hash128 digest = split.isWholeFile() ? at.rows.digest() : null;
      read.add(new SplitRead(split.file(), digest, at.binding.findings()));
      left.removeFirst();
      open = null;
      at.rows.close();
    }

    private Opened open(Split split) {
      Input input = task.assignment.inputs().get(split.file()).input(desk.mapping);
      RowFile rows = input.open();
      try {
        Binding binding = input.bind(desk.plan, rows, task.linesApplied.get(split.file()));
        if (!split.isWholeFile()) {
          RowStart from = split.from() != null ? split.from() : rows.position();
          rows.narrow(Objects.requireNonNull(from), split.to());
        }
        open = new Opened(rows, binding);
        return open;
      } catch (RuntimeException e) {
        rows.close();
        throw e;
      }
    }

    private Summary summary() {
      return new Summary(read, reader.lossyRules(), desk.settle(reader.rejects()), fault);
    }

    @Override
    public void close() {
      try (desk) {
        reader.rejects().close();
        if (open != null) {
          open.rows.close();
        }
      }
    }
  }
}
