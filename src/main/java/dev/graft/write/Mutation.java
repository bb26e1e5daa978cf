package dev.graft.write;

import dev.graft.graph.Kind;
import dev.graft.graph.Packed;
import dev.graft.graph.Slice;

/**
 * A movable view of one write, as {@link MutationWriter} lays it out: the hash and the position (8
 * bytes each), flags, the rule and the row's ordinal; then the key, an id edge's ends, the values
 * and the shape, each with its length; then the captured values.
 */
public final class Mutation {
  /** It was rejected while its row was mapped, and only addresses its entity. */
  static final int ADDRESS_ONLY = 1;

  static final int HAS_NULLS = 2;

  /** What it carries. Unlike a stored record, this may hold nulls. */
  public final Packed record = new Packed();

  final Slice captured = new Slice();
  long position;
  int flags;
  int rule;
  int ordinal;

  public Mutation pointAt(Kind kind, Slice bytes) {
    Slice in = captured.set(bytes);
    record.kind = kind;
    record.hash = in.readLong();
    position = in.readLong();
    record.file = Place.fileOf(position);
    record.line = Place.lineOf(position);
    flags = in.readByte();
    rule = in.readCount();
    ordinal = in.readCount();
    in.readSized(record.key);
    if (kind == Kind.ID_EDGE) {
      in.readSized(record.ends);
    } else {
      record.ends.clear();
    }
    in.readSized(record.values);
    in.readSized(record.shape);
    return this;
  }

  boolean addressesOnly() {
    return (flags & ADDRESS_ONLY) != 0;
  }

  Place place() {
    return new Place(position, ordinal, rule);
  }
}
