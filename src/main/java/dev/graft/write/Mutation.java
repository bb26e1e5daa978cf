package dev.graft.write;

import dev.graft.graph.Kind;
import dev.graft.graph.Packed;
import dev.graft.graph.Slice;
import dev.graft.graph.Words;

/**
 * A movable view of one write, as {@link MutationWriter} lays it out: the hash and the position (8
 * bytes each), the rule with the flags, and the row's ordinal; then the key, an id edge's ends, the
 * values and the shape, each with its length; then the captured values.
 */
public final class Mutation {
  /** It was rejected while its row was mapped, and only addresses its entity. */
  static final int ADDRESS_ONLY = 1;

  static final int HAS_NULLS = 2;
  static final int FLAG_BITS = 2;

  static final int POSITION = Long.BYTES;
  static final int RULE = 2 * Long.BYTES;

  /** What it carries. Unlike a stored record, this may hold nulls. */
  public final Packed record = new Packed();

  final Slice captured = new Slice();
  long position;
  int flags;
  int rule;
  int ordinal;

  public Mutation pointAt(Kind kind, Slice bytes) {
    byte[] array = bytes.array();
    int at = bytes.start();
    long place = Words.getLong(array, at + POSITION);
    int ruleAndFlags = Words.getCount(array, at + RULE);
    int ordinalAt = at + RULE + Words.varintLength(ruleAndFlags);
    int rowOrdinal = Words.getCount(array, ordinalAt);
    Packed view = record;
    view.kind = kind;
    view.hash = Words.getLong(array, at);
    view.file = Place.fileOf(place);
    view.line = Place.lineOf(place);
    position = place;
    flags = ruleAndFlags & ((1 << FLAG_BITS) - 1);
    rule = ruleAndFlags >>> FLAG_BITS;
    ordinal = rowOrdinal;
    at = sized(array, ordinalAt + Words.varintLength(rowOrdinal), view.key);
    if (kind == Kind.ID_EDGE) {
      at = sized(array, at, view.ends);
    } else {
      view.ends.clear();
    }
    at = sized(array, at, view.values);
    captured.set(array, sized(array, at, view.shape), bytes.end());
    return this;
  }

  private static int sized(byte[] array, int at, Slice target) {
    int length = Words.getCount(array, at);
    int start = at + Words.varintLength(length);
    target.set(array, start, start + length);
    return start + length;
  }

  boolean addressesOnly() {
    return (flags & ADDRESS_ONLY) != 0;
  }

  Place place() {
    return new Place(position, ordinal, rule);
  }
}
