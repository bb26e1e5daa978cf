package dev.graft.pipeline;

import dev.graft.graph.Bytes;
import dev.graft.graph.Code;
import dev.graft.graph.Rejection;
import dev.graft.graph.Slice;
import dev.graft.pipeline.spill.Chain;
import dev.graft.pipeline.spill.Entries;
import dev.graft.pipeline.spill.Sorter;
import dev.graft.pipeline.spill.Spool;
import dev.graft.write.Place;
import dev.graft.write.Refusals;
import java.util.ArrayList;
import java.util.List;

/** The rejects and skips that one thread met, in any number. */
final class RejectLog implements Refusals, AutoCloseable {
  /** Takes rejects in input order. */
  interface Reader {
    void accept(Place place, Code code, Slice message);
  }

  private static final Code[] CODES = Code.values();

  private final Tally tally;
  private final Spool spool;
  private final Chain chain;
  private final Bytes entry = new Bytes();

  RejectLog(Tally tally, Spool spool) {
    this.tally = tally;
    this.spool = spool;
    chain = spool.newChain();
  }

  Tally tally() {
    return tally;
  }

  @Override
  public void rejected(Place place, Rejection rejection) {
    tally.countReject(place.file(), rejection.code());
    // Big-endian after the position, so that ties are broken by comparing bytes.
    entry.clear().putLong(place.position());
    entry
        .putInt(Integer.reverseBytes(place.ordinal()))
        .putInt(Integer.reverseBytes(place.rule() + 1));
    entry.putByte(rejection.code().ordinal()).put(Slice.of(rejection.reason()));
    chain.add(entry.array(), 0, entry.size());
  }

  @Override
  public void skipped(Place place) {
    tally.countSkip(place.file());
  }

  /** Uses up the logs, whose threads must have ended. */
  static void readAll(List<RejectLog> logs, int pieceBytes, Reader reader) {
    List<Chain> chains = new ArrayList<>();
    for (RejectLog log : logs) {
      chains.add(log.chain);
    }
    Entries entries = new Sorter(logs.get(0).spool, pieceBytes).sort(chains, Slice::compareBytes);
    for (Slice in = new Slice(); entries.next(in); ) {
      long position = in.readLong();
      int ordinal = Integer.reverseBytes(in.readInt());
      Place place = new Place(position, ordinal, Integer.reverseBytes(in.readInt()) - 1);
      reader.accept(place, CODES[in.readByte()], in);
    }
  }

  @Override
  public void close() {
    spool.close();
  }
}
