package dev.graft.pipeline;

import dev.graft.graph.GraftException;
import dev.graft.graph.Hash128;
import dev.graft.input.Chunk;
import dev.graft.input.RowFile;
import dev.graft.mapping.Binding;
import dev.graft.mapping.ImportPlan;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hands the readers the input's chunks in order, each with the next slot of the ring. */
final class Feed implements AutoCloseable {
  /** A chunk's file, and the slot that its reader must publish. */
  record Turn(int file, Binding binding, long slot) {}

  private final List<Input> inputs;
  private final ImportPlan plan;
  private final OncePlan once;
  private final Ring ring;
  private final List<Binding> bindings = new ArrayList<>();
  private final List<Hash128> digests = new ArrayList<>();
  private @Nullable RowFile open;
  private @Nullable GraftException fault;
  private long faultSlot = Long.MAX_VALUE;

  Feed(List<Input> inputs, ImportPlan plan, OncePlan once, Ring ring) {
    this.inputs = inputs;
    this.plan = plan;
    this.once = once;
    this.ring = ring;
  }

  /** Fills the chunk; null at the end of the input, or once a file has turned out bad. */
  synchronized @Nullable Turn next(Chunk chunk) {
    try {
      while (fault == null && digests.size() < inputs.size()) {
        int file = digests.size();
        RowFile rows = open == null ? openFile(file) : open;
        if (rows.next(chunk)) {
          return new Turn(file, bindings.get(file), ring.claim());
        }
        digests.add(rows.digest());
        close();
      }
    } catch (GraftException e) {
      fault = e;
    }
    return null;
  }

  private RowFile openFile(int file) {
    Input input = inputs.get(file);
    open = input.open();
    bindings.add(input.bind(plan, open, once.linesApplied(file)));
    return open;
  }

  /** Keeps the fault of the earliest chunk, whichever reader met its own first. */
  synchronized void fail(Turn turn, GraftException cause) {
    if (turn.slot() < faultSlot) {
      faultSlot = turn.slot();
      fault = cause;
    }
  }

  /** Once the readers have ended: throws what was wrong with a file, or tells of each. */
  synchronized List<FileRead> finish() {
    if (fault != null) {
      throw fault;
    }
    List<FileRead> files = new ArrayList<>();
    for (int file = 0; file < inputs.size(); file++) {
      files.add(new FileRead(digests.get(file), bindings.get(file).findings()));
    }
    return files;
  }

  @Override
  public synchronized void close() {
    if (open != null) {
      open.close();
      open = null;
    }
  }
}
