package dev.graft.graph;

/**
 * A record: a node or an edge as bytes. It is a movable view, and owns none of them. "Sized" below
 * is a varint length and then UTF-8.
 *
 * <p>Records of one kind and one {@link Names} have equal content exactly when their slices do.
 */
public final class Packed {
  /** The sized id; for a ranked edge, sized from, sized to and the signed rank. */
  public final Slice key = new Slice();

  /** For an edge with an id, sized from and sized to; else empty. */
  public final Slice ends = new Slice();

  /**
   * The number of labels and each label's number; then, to the end, each property's name number and
   * type tag. All are varints, and both lists are in code point order of the names.
   */
  public final Slice shape = new Slice();

  /** The properties' values in the shape's order, as {@link ValueCodec} writes them. */
  public final Slice values = new Slice();

  public Kind kind = Kind.NODE;

  /** As {@link KeyHasher} gives it. */
  public long hash;

  /** Where the write came from: an index into the file names of its run or layer. */
  public int file;

  public long line;

  /** Points at the same bytes as the other record. */
  public Packed set(Packed other) {
    kind = other.kind;
    hash = other.hash;
    file = other.file;
    line = other.line;
    key.set(other.key);
    ends.set(other.ends);
    shape.set(other.shape);
    values.set(other.values);
    return this;
  }

  /** A record with bytes of its own, which outlives this view. */
  public Packed copy() {
    Packed copy = new Packed().set(this);
    copy.key.set(Slice.of(key.toArray()));
    copy.ends.set(Slice.of(ends.toArray()));
    copy.shape.set(Slice.of(shape.toArray()));
    copy.values.set(Slice.of(values.toArray()));
    return copy;
  }

  /** Appends the kind and the four slices, for scratch space; not the hash or the origin. */
  public void writeContent(Bytes out) {
    out.putByte(kind.code()).putSized(key).putSized(ends).putSized(shape).putSized(values);
  }

  /** Points at what {@link #writeContent} wrote, and moves {@code in} past it. */
  public Packed readContent(Slice in) {
    kind = Kind.ofCode(in.readByte());
    in.readSized(key);
    in.readSized(ends);
    in.readSized(shape);
    in.readSized(values);
    return this;
  }

  /** The bytes that start with an edge's sized from and sized to. */
  public Slice endpoints() {
    return kind == Kind.ID_EDGE ? ends : key;
  }

  /** The number of an edge's label, or of a node's first. */
  public int firstLabel() {
    int labels = Words.getCount(shape.array(), shape.start());
    return Words.getCount(shape.array(), shape.start() + Words.varintLength(labels));
  }

  public boolean hasLabel(int label) {
    int at = shape.start();
    int number = Words.getCount(shape.array(), at);
    for (int left = number; left > 0; left--) {
      at += Words.varintLength(number);
      number = Words.getCount(shape.array(), at);
      if (number == label) {
        return true;
      }
    }
    return false;
  }

  /** For two records with one key: whether labels, endpoints and properties are the same too. */
  public boolean sameContent(Packed other) {
    return values.sameBytes(other.values)
        && shape.sameBytes(other.shape)
        && (kind != Kind.ID_EDGE || ends.sameBytes(other.ends));
  }

  /** The order of records of one kind: by unsigned hash, key bytes, and a ranked edge's label. */
  public int compareKey(Packed other, Names names) {
    if (hash != other.hash) {
      return Long.compareUnsigned(hash, other.hash);
    }
    if (!key.sameBytes(other.key)) {
      return key.compareBytes(other.key);
    }
    return kind == Kind.RANKED_EDGE ? names.compare(firstLabel(), other.firstLabel()) : 0;
  }
}
