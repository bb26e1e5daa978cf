package dev.graft.pipeline.spill;

import dev.graft.graph.Bytes;
import dev.graft.graph.Slice;
import java.util.ArrayList;
import java.util.List;

/**
 * Sorts the entries of chains, stably: by their first eight bytes as an unsigned little-endian
 * number, and then by a {@link TieBreak}. What is too large for one piece is sorted in runs, which
 * are merged. For one thread.
 */
public final class Sorter {
  private final Spool spool;
  private final int pieceBytes;
  private final Bytes piece = new Bytes();
  private final PieceSorter pieceSorter = new PieceSorter();

  /** The spool takes the runs. */
  public Sorter(Spool spool, int pieceBytes) {
    this.spool = spool;
    this.pieceBytes = pieceBytes;
  }

  /** Uses up the chains, whose entries count as one sequence. */
  public Entries sort(List<Chain> chains, TieBreak tieBreak) {
    Pieces pieces = new Pieces(chains, pieceBytes);
    pieceSorter.sort(pieces.next(piece), tieBreak);
    if (!pieces.hasNext()) {
      return pieceSorter;
    }
    List<Chain> runs = new ArrayList<>(List.of(saveRun()));
    while (pieces.hasNext()) {
      pieceSorter.sort(pieces.next(piece), tieBreak);
      runs.add(saveRun());
    }
    return new MergedRuns(runs, tieBreak);
  }

  private Chain saveRun() {
    Chain run = spool.newChain();
    for (Slice entry = new Slice(); pieceSorter.next(entry); ) {
      run.add(entry.array(), entry.start(), entry.end());
    }
    return run;
  }
}
