package dev.graft.pipeline;

import dev.graft.graph.Code;
import dev.graft.graph.GraftException;
import dev.graft.graph.Rejection;
import dev.graft.input.Chunk;
import dev.graft.mapping.Binding;
import dev.graft.mapping.RowMapper;
import dev.graft.mapping.RowOutcomes;
import dev.graft.write.MutationWriter;
import dev.graft.write.Place;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A reader thread: it maps one chunk after another to a batch of mutations in the ring. */
final class Reader implements RowOutcomes {
  private final Workshop workshop;
  private final RejectLog rejects;
  private final Batch.Filler filler;
  private final MutationWriter writer;
  private final BitSet lossyRules = new BitSet();
  private @Nullable RowMapper mapper;
  private int file = -1;

  Reader(Workshop workshop) {
    this.workshop = workshop;
    rejects = workshop.newRejectLog();
    filler = new Batch.Filler(workshop.sizing().buckets());
    writer = new MutationWriter(workshop.base().names(), workshop.base().hasher(), filler);
  }

  void read(Feed feed, Ring ring) {
    Chunk chunk = new Chunk(workshop.sizing().chunkBytes());
    for (Feed.Turn turn; (turn = feed.next(chunk)) != null; ) {
      try {
        map(turn.file(), turn.binding(), chunk, ring.batch(turn.slot()));
      } catch (GraftException e) {
        feed.fail(turn, e);
      } finally {
        ring.publish(turn.slot());
      }
      workshop.progress().advance(chunk.rawBytes());
      workshop.checkpoint().run();
    }
  }

  /** Maps a chunk into an empty batch. A file has one binding, and its chunks come in order. */
  void map(int chunkFile, Binding binding, Chunk chunk, Batch batch) {
    if (mapper == null || file != chunkFile) {
      file = chunkFile;
      mapper = binding.mapper(file, writer, this, workshop.cuts());
    }
    long rows = mapper.map(chunk.rows());
    filler.handOver(batch);
    rejects.tally().countRows(file, rows);
  }

  @Override
  public void rejected(long line, int ordinal, int rule, Code code, String message) {
    Place place = new Place(Place.position(file, line), ordinal, rule);
    rejects.rejected(place, new Rejection(code, message));
  }

  @Override
  public void skipped() {
    rejects.tally().countSkip(file);
  }

  @Override
  public void lost(int rule) {
    lossyRules.set(rule);
  }

  RejectLog rejects() {
    return rejects;
  }

  /** The rules that lost a write whose entity is unknown. */
  BitSet lossyRules() {
    return lossyRules;
  }
}
