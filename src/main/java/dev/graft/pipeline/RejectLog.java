package dev.graft.pipeline;

import dev.graft.graph.Bytes;
import dev.graft.graph.Code;
import dev.graft.graph.GraftException;
import dev.graft.graph.Rejection;
import dev.graft.graph.Slice;
import dev.graft.pipeline.spill.Chain;
import dev.graft.pipeline.spill.Entries;
import dev.graft.pipeline.spill.Sorter;
import dev.graft.pipeline.spill.Spool;
import dev.graft.write.Place;
import dev.graft.write.Refusals;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rejects and skips that one thread met, in any number. */
final class RejectLog implements Refusals, AutoCloseable {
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
  @SuppressWarnings("EnumOrdinal") // the entry does not outlive the run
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

  /**
   * Uses up the log, and returns the name of a new file with its entries; null if there are none.
   */
  @Nullable String saveIn(SharedFolder folder, int pieceBytes) {
    if (chain.remaining() == 0) {
      return null;
    }
    Entries entries = sort(List.of(this), pieceBytes).entries;
    return folder.write(
        out -> {
          for (Slice each = new Slice(); entries.next(each); ) {
            out.writeInt(each.length());
            out.write(each.array(), each.start(), each.length());
          }
          out.writeInt(0);
        });
  }

  /** Takes in the entries that another log saved, without counting them. */
  void load(Path file) {
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      for (int length; (length = in.readInt()) > 0; ) {
        in.readFully(entry.clear().reserve(length), 0, length);
        chain.add(entry.array(), 0, length);
      }
    } catch (IOException e) {
      throw GraftException.io("read", file, e);
    }
  }

  /** Uses up the logs, of which there must be one, and whose threads must have ended. */
  static Sorted sort(List<RejectLog> logs, int pieceBytes) {
    List<Chain> chains = new ArrayList<>();
    for (RejectLog log : logs) {
      chains.add(log.chain);
    }
    return new Sorted(new Sorter(logs.get(0).spool, pieceBytes).sort(chains, Slice::compareBytes));
  }

  /** A reject, with its exact place. */
  record Entry(Place place, Code code, String message) {}

  /** All of a run's rejects, in input order. */
  static final class Sorted {
    private final Entries entries;
    private final Slice in = new Slice();

    private Sorted(Entries entries) {
      this.entries = entries;
    }

    @Nullable Entry next() {
      if (!entries.next(in)) {
        return null;
      }
      long position = in.readLong();
      int ordinal = Integer.reverseBytes(in.readInt());
      Place place = new Place(position, ordinal, Integer.reverseBytes(in.readInt()) - 1);
      return new Entry(place, CODES[in.readByte()], in.toString());
    }
  }

  @Override
  public void close() {
    spool.close();
  }
}
