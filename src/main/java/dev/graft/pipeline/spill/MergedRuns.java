package dev.graft.pipeline.spill;

import dev.graft.graph.Bytes;
import dev.graft.graph.Slice;
import dev.graft.graph.Words;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** Merges sorted runs. Of equal entries, the one from the earlier run comes first. */
final class MergedRuns implements Entries {
  private static final int PIECE_BYTES = 32 << 10;

  private final class Run implements Comparable<Run> {
    private final int order;
    private final Pieces pieces;
    private final Slice rest = new Slice();
    private final Slice entry = new Slice();
    private long key;

    private Run(int order, Chain chain) {
      this.order = order;
      pieces = new Pieces(List.of(chain), PIECE_BYTES);
    }

    private boolean advance() {
      if (rest.isEmpty()) {
        if (!pieces.hasNext()) {
          return false;
        }
        // A new buffer each time, since the caller may still point into the last one.
        rest.set(pieces.next(new Bytes(PIECE_BYTES + Long.BYTES)));
      }
      rest.readSized(entry);
      key = Words.getLong(entry.array(), entry.start());
      return true;
    }

    @Override
    public int compareTo(Run other) {
      if (key != other.key) {
        return Long.compareUnsigned(key, other.key);
      }
      int tie = tieBreak.compare(entry, other.entry);
      return tie != 0 ? tie : Integer.compare(order, other.order);
    }
  }

  private final TieBreak tieBreak;
  private final PriorityQueue<Run> waiting = new PriorityQueue<>();
  private @Nullable Run leader;

  MergedRuns(List<Chain> runs, TieBreak tieBreak) {
    this.tieBreak = tieBreak;
    for (int i = 0; i < runs.size(); i++) {
      Run run = new Run(i, runs.get(i));
      if (run.advance()) {
        waiting.add(run);
      }
    }
    leader = waiting.poll();
  }

  @Override
  public boolean next(Slice entry) {
    Run run = leader;
    if (run == null) {
      return false;
    }
    entry.set(run.entry);
    if (!run.advance()) {
      leader = waiting.poll();
    } else if (!waiting.isEmpty() && run.compareTo(waiting.element()) > 0) {
      leader = waiting.poll();
      waiting.add(run);
    }
    return true;
  }
}
