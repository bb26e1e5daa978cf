package dev.graft.script.edit;

import dev.graft.graph.Bytes;
import dev.graft.graph.Edge;
import dev.graft.graph.Entity;
import dev.graft.graph.Node;
import dev.graft.graph.Packed;
import dev.graft.graph.Packer;
import dev.graft.graph.Slice;
import dev.graft.graph.Texts;
import dev.graft.store.edits.Spool;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Rows of entities that a search found, held apart so that the graph can change while they are
 * walked. As long as they are few they come back ordered by identity, the same in every store.
 */
public final class Held {
  private static final int MOST_IN_MEMORY = 10_000;

  private static final Comparator<Edge> EDGE_ORDER =
      Comparator.comparing(Edge::from, Texts.BY_CODE_POINT)
          .thenComparing(Edge::to, Texts.BY_CODE_POINT)
          .thenComparing(Edge::label, Texts.BY_CODE_POINT)
          .thenComparingLong(Edge::rank)
          .thenComparing(Edge::id, Comparator.nullsFirst(Texts.BY_CODE_POINT));

  private final Spool spool;
  private final Packer packer;
  private final List<@Nullable Entity[]> first = new ArrayList<>();
  private final Bytes entry = new Bytes();

  Held(Spool spool, Packer packer) {
    this.spool = spool;
    this.packer = packer;
  }

  void clear() {
    first.clear();
    spool.clear();
  }

  /** Takes a copy of the row. */
  public void add(@Nullable Entity... row) {
    if (first.size() < MOST_IN_MEMORY) {
      first.add(row.clone());
      return;
    }
    entry.clear().putVarint(row.length);
    for (Entity entity : row) {
      entry.putByte(entity == null ? 0 : 1);
      if (entity != null) {
        packer.pack(entity).writeContent(entry);
      }
    }
    spool.add(entry);
  }

  public void forEach(Consumer<@Nullable Entity[]> receiver) {
    first.sort((left, right) -> Arrays.compare(left, right, Held::compare));
    first.forEach(receiver);
    spool.forEach(in -> receiver.accept(read(in)));
  }

  private @Nullable Entity[] read(Slice in) {
    @Nullable Entity[] row = new Entity[in.readCount()];
    Packed record = new Packed();
    for (int i = 0; i < row.length; i++) {
      if (in.readByte() != 0) {
        row[i] = packer.unpack(record.readContent(in));
      }
    }
    return row;
  }

  /** One place of the rows holds only nodes, only edges, or nothing. */
  private static int compare(@Nullable Entity left, @Nullable Entity right) {
    if (left instanceof Node one && right instanceof Node other) {
      return Texts.compare(one.id(), other.id());
    }
    return left instanceof Edge one && right instanceof Edge other
        ? EDGE_ORDER.compare(one, other)
        : 0;
  }
}
