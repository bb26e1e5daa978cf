package dev.graft.pipeline.spill;

import dev.graft.graph.Bytes;
import dev.graft.graph.Words;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads chains, one after the other, as pieces of a bounded size that hold whole entries. */
public final class Pieces {
  private final Iterator<Chain> chains;
  private final int pieceBytes;
  private @Nullable Chain chain;
  private long remaining;
  private byte[] carried = {};

  /** A piece is only larger than {@code pieceBytes} where one entry is. */
  public Pieces(List<Chain> chains, int pieceBytes) {
    this.chains = chains.iterator();
    this.pieceBytes = pieceBytes;
    for (Chain each : chains) {
      remaining += each.remaining();
    }
  }

  public boolean hasNext() {
    return remaining > 0 || carried.length > 0;
  }

  /** Fills the buffer with the next piece: entries, each behind its length. */
  public Bytes next(Bytes piece) {
    piece.clear().put(carried);
    read(piece, pieceBytes - piece.size());
    int whole = remaining == 0 ? piece.size() : completeEntries(piece);
    carried = Arrays.copyOfRange(piece.array(), whole, piece.size());
    piece.setSize(whole);
    return piece;
  }

  /** Returns where the last whole entry ends, having read on if not even the first was whole. */
  private int completeEntries(Bytes piece) {
    int size = piece.size();
    read(piece, Integer.BYTES + 1); // so that no length that starts in the piece is cut
    int whole = 0;
    while (whole < size) {
      int length = Words.getCount(piece.array(), whole);
      int end = whole + Words.varintLength(length) + length;
      if (end > piece.size()) {
        if (whole > 0) {
          break;
        }
        read(piece, end - piece.size());
      }
      whole = end;
    }
    return whole;
  }

  private void read(Bytes piece, int wanted) {
    for (long left = Math.min(wanted, remaining); left > 0; ) {
      while (chain == null || chain.remaining() == 0) {
        chain = chains.next();
      }
      int step = (int) Math.min(left, chain.remaining());
      chain.read(piece, step);
      left -= step;
      remaining -= step;
    }
  }
}
