package dev.graft.store;

import dev.graft.graph.Hash128;
import dev.graft.graph.Kind;
import dev.graft.graph.Names;
import dev.graft.graph.Packed;
import dev.graft.graph.Slice;
import org.jspecify.annotations.Nullable;

/**
 * Follows changes with a fingerprint and counts. Records mostly share a few shapes, so it counts by
 * shape, and spreads those counts over labels and properties only now and then. For one thread.
 */
final class Tally {
  private static final int MOST_SHAPES = 1 << 10;
  private static final int MOST_SHAPE_BYTES = 1 << 20;

  private static final class OfShape {
    private @Nullable Hash128 digest;
    private long created;
    private long deleted;
    private long unchanged;

    /** The records that updates gave this shape, less those that they took from it. */
    private long gained;
  }

  private final Names names;
  private final Fingerprint fingerprint = new Fingerprint();
  private final CounterTable table = new CounterTable();
  private final UpdateCounter updates;
  private final ShapeTable shapes = new ShapeTable();
  private final OfShape[] byShape = new OfShape[MOST_SHAPES];
  private final Slice shape = new Slice();
  private final Slice properties = new Slice();
  private Kind kind = Kind.NODE;

  Tally(Names names) {
    this.names = names;
    this.updates = new UpdateCounter(names, table);
  }

  /** For two states of an entity that differ. */
  void change(@Nullable Packed before, @Nullable Packed after) {
    if (before != null) {
      OfShape counts = of(before);
      fingerprint.subtract(before, digest(counts, before));
      if (after == null) {
        counts.deleted++;
      } else {
        counts.gained--;
      }
    }
    if (after != null) {
      OfShape counts = of(after);
      fingerprint.add(after, digest(counts, after));
      if (before == null) {
        counts.created++;
      } else {
        counts.gained++;
        updates.count(before, after);
      }
    }
  }

  void unchanged(Packed record) {
    of(record).unchanged++;
  }

  /** What the changes add to the graph's fingerprint. */
  Hash128 fingerprint() {
    return fingerprint.sum();
  }

  Counters counters() {
    spread();
    return table.toCounters(names);
  }

  private OfShape of(Packed record) {
    if (record.kind != kind || shapes.size() == MOST_SHAPES || shapes.bytes() > MOST_SHAPE_BYTES) {
      spread();
      kind = record.kind;
    }
    int known = shapes.size();
    int number = shapes.number(record.shape);
    if (number == known) {
      byShape[number] = new OfShape();
    }
    return byShape[number];
  }

  private Hash128 digest(OfShape counts, Packed record) {
    if (counts.digest == null) {
      counts.digest = fingerprint.digestOfShape(record, names);
    }
    return counts.digest;
  }

  private void spread() {
    for (int number = 0; number < shapes.size(); number++) {
      OfShape counts = byShape[number];
      int labels = shapes.get(number, shape).readCount();
      spread(counts, CounterTable.WHOLE, CounterTable.WHOLE, Counters.PRESENT);
      if (labels == 0) {
        spreadUnder(CounterTable.UNLABELLED, counts, 0);
      }
      for (int left = labels - 1; left >= 0; left--) {
        spreadUnder(shape.readCount(), counts, left);
      }
    }
    shapes.clear();
  }

  private void spreadUnder(int label, OfShape counts, int labelsLeft) {
    spread(counts, label, CounterTable.WHOLE, Counters.PRESENT);
    if (counts.created == 0 && counts.deleted == 0 && counts.gained == 0) {
      return;
    }
    properties.set(shape);
    for (int i = 0; i < labelsLeft; i++) {
      properties.readVarint();
    }
    while (!properties.isEmpty()) {
      spread(counts, label, properties.readCount(), properties.readByte());
    }
  }

  private void spread(OfShape counts, int label, int property, int present) {
    boolean edges = kind != Kind.NODE;
    table.add(edges, label, property, present, counts.created - counts.deleted + counts.gained);
    table.add(edges, label, property, Counters.CREATED, counts.created);
    table.add(edges, label, property, Counters.DELETED, counts.deleted);
    if (property == CounterTable.WHOLE) {
      table.add(edges, label, property, Counters.UNCHANGED, counts.unchanged);
    }
  }
}
