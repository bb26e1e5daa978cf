package dev.graft.write;

import dev.graft.graph.Bytes;
import dev.graft.graph.KeyHasher;
import dev.graft.graph.Kind;
import dev.graft.graph.Names;
import dev.graft.graph.Slice;
import dev.graft.graph.ValueCodec;
import dev.graft.graph.ValueType;
import dev.graft.graph.Words;
import org.jspecify.annotations.Nullable;

/**
 * Writes mutations as bytes, for one thread. After {@link #begin} come the properties and any
 * captured values, and then one of {@link #node}, {@link #idEdge} and {@link #rankedEdge}, which
 * hands the mutation over. Nothing reaches the sink before that, so a write may be given up.
 *
 * <p>Ids are UTF-8 without a length. Names are numbers from {@link Names}.
 */
public final class MutationWriter {
  /** More than a frame holds besides ids, values and shape. */
  private static final int MOST_OVERHEAD = 80;

  private final Names names;
  private final KeyHasher hasher;
  private final MutationSink sink;
  private final Bytes shape = new Bytes();
  private final Bytes values = new Bytes();
  private final Bytes captured = new Bytes();
  private @Nullable GeneratedIds generatedIds;
  private long position;
  private int ordinal;
  private int rule;
  private boolean needsEndpoints;
  private int flags;
  private int labelsEnd;

  public MutationWriter(Names names, KeyHasher hasher, MutationSink sink) {
    this.names = names;
    this.hasher = hasher;
    this.sink = sink;
  }

  /** Says which row the following mutations come from; {@code file} is its index in the run. */
  public void row(int file, long line, int rowOrdinal) {
    position = Place.position(file, line);
    ordinal = rowOrdinal;
  }

  /** Starts a mutation. The labels are distinct and in code point order of their names. */
  public void begin(WriteRule writeRule, int[] labels, int labelCount) {
    rule = writeRule.index;
    needsEndpoints = writeRule.needsEndpoints();
    flags = 0;
    values.clear();
    captured.clear();
    byte[] array = shape.clear().reserve(5 * labelCount + 5);
    int at = Words.setVarint(array, 0, labelCount);
    for (int i = 0; i < labelCount; i++) {
      at = Words.setVarint(array, at, labels[i]);
    }
    shape.setSize(at);
    labelsEnd = at;
  }

  /** Where the next property's value is to be appended, as {@link ValueCodec} writes it. */
  public Bytes values() {
    return values;
  }

  /**
   * Names the value that was just appended; a {@link ValueType#NULL} has no bytes and clears the
   * property. Properties come in code point order of their stored names, in their declared types.
   */
  public void property(int name, ValueType type) {
    byte[] array = shape.reserve(6);
    int tagAt = Words.setVarint(array, shape.size(), name);
    array[tagAt] = (byte) type.tag();
    shape.setSize(tagAt + 1);
    if (type == ValueType.NULL) {
      flags |= Mutation.HAS_NULLS;
    }
  }

  /** Carries a value of the row along, for {@link WriteScope#captured}. */
  public void capture(@Nullable Object value) {
    ValueCodec.writeTagged(value, captured);
  }

  /**
   * Drops the values, because one was rejected. The mutation will change nothing, but it still
   * addresses its entity, which therefore is not pruned.
   */
  public void addressOnly() {
    flags = Mutation.ADDRESS_ONLY;
    needsEndpoints = false;
    shape.setSize(labelsEnd);
    values.clear();
    captured.clear();
  }

  /**
   * The id that follows from the labels and properties given so far, and from an edge's endpoints
   * (null for a node). It is valid until the next call.
   */
  public Slice generateId(@Nullable Slice from, @Nullable Slice to) {
    if (generatedIds == null) {
      generatedIds = new GeneratedIds(names);
    }
    return generatedIds.of(shape, values, from, to);
  }

  public void node(Slice id) {
    long hash = hasher.ofId(id);
    Bytes out = open(hash, id.length());
    byte[] array = out.array();
    close(out, Kind.NODE, idKey(array, head(array, out.size(), hash), id));
  }

  /** A delete, and a mutation that only addresses its edge, may give empty endpoints. */
  public void idEdge(Slice id, Slice from, Slice to) {
    long hash = hasher.ofId(id);
    Bytes out = open(hash, id.length() + from.length() + to.length());
    byte[] array = out.array();
    int at = idKey(array, head(array, out.size(), hash), id);
    at = Words.setVarint(array, at, sizedLength(from) + sizedLength(to));
    close(out, Kind.ID_EDGE, sized(array, sized(array, at, from), to));
    if (needsEndpoints) {
      needNode(from, hasher.ofId(from));
      needNode(to, hasher.ofId(to));
    }
  }

  public void rankedEdge(Slice from, Slice to, long rank) {
    long fromHash = hasher.ofId(from);
    long toHash = hasher.ofId(to);
    long hash = KeyHasher.ofRankedEdge(fromHash, toHash);
    long zigzagRank = Words.zigzag(rank);
    int keyLength = sizedLength(from) + sizedLength(to) + Words.varintLength(zigzagRank);
    Bytes out = open(hash, keyLength);
    byte[] array = out.array();
    int at = Words.setVarint(array, head(array, out.size(), hash), keyLength);
    at = Words.setVarint(array, sized(array, sized(array, at, from), to), zigzagRank);
    close(out, Kind.RANKED_EDGE, at);
    if (needsEndpoints) {
      needNode(from, fromHash);
      needNode(to, toHash);
    }
  }

  // Room is made once, and the offset kept in a local: a buffer's own methods store it each time.
  private Bytes open(long hash, int identityBytes) {
    Bytes out = sink.bufferFor(hash);
    out.reserve(MOST_OVERHEAD + identityBytes + values.size() + shape.size() + captured.size());
    return out;
  }

  private int head(byte[] array, int frame, long hash) {
    int start = Frame.contentStart(frame);
    Words.setLong(array, start, hash);
    Words.setLong(array, start + Mutation.POSITION, position);
    int at = Words.setVarint(array, start + Mutation.RULE, rule << Mutation.FLAG_BITS | flags);
    return Words.setVarint(array, at, ordinal);
  }

  private static int idKey(byte[] array, int at, Slice id) {
    return sized(array, Words.setVarint(array, at, sizedLength(id)), id);
  }

  private void close(Bytes out, Kind kind, int identityEnd) {
    byte[] array = out.array();
    int at = sized(array, identityEnd, values.array(), 0, values.size());
    at = sized(array, at, shape.array(), 0, shape.size());
    if (captured.size() > 0) {
      at = Words.copyWithSlack(captured.array(), 0, array, at, captured.size());
    }
    Frame.setHeader(array, out.size(), kind.code(), at);
    out.setSize(at);
  }

  private void needNode(Slice id, long hash) {
    Bytes out = sink.bufferFor(hash);
    byte[] array = out.reserve(MOST_OVERHEAD + id.length());
    int frame = out.size();
    int start = Frame.contentStart(frame);
    int end = Words.copyWithSlack(id.array(), id.start(), array, start + Long.BYTES, id.length());
    Words.setLong(array, start, hash);
    Frame.setHeader(array, frame, Frame.NEEDED_LANE, end);
    out.setSize(end);
  }

  private static int sized(byte[] array, int at, Slice text) {
    return sized(array, at, text.array(), text.start(), text.length());
  }

  private static int sized(byte[] array, int at, byte[] source, int start, int length) {
    return Words.copyWithSlack(source, start, array, Words.setVarint(array, at, length), length);
  }

  private static int sizedLength(Slice text) {
    return Words.varintLength(text.length()) + text.length();
  }
}
