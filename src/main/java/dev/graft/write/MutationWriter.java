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
    shape.clear().putVarint(labelCount);
    for (int i = 0; i < labelCount; i++) {
      shape.putVarint(labels[i]);
    }
    labelsEnd = shape.size();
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
    shape.putVarint(name).putByte(type.tag());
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
    Bytes out = sink.buffer();
    int start = head(out, hash);
    idKey(out, id);
    tail(out);
    sink.written(Kind.NODE, hash, start, out.size());
  }

  /** A delete, and a mutation that only addresses its edge, may give empty endpoints. */
  public void idEdge(Slice id, Slice from, Slice to) {
    long hash = hasher.ofId(id);
    Bytes out = sink.buffer();
    int start = head(out, hash);
    idKey(out, id);
    out.putVarint(sizedLength(from) + sizedLength(to));
    endpoint(out, from, hasher.ofId(from));
    endpoint(out, to, hasher.ofId(to));
    tail(out);
    sink.written(Kind.ID_EDGE, hash, start, out.size());
  }

  public void rankedEdge(Slice from, Slice to, long rank) {
    long fromHash = hasher.ofId(from);
    long toHash = hasher.ofId(to);
    long hash = KeyHasher.ofRankedEdge(fromHash, toHash);
    Bytes out = sink.buffer();
    int start = head(out, hash);
    long zigzagRank = Words.zigzag(rank);
    out.putVarint(sizedLength(from) + sizedLength(to) + varintLength(zigzagRank));
    endpoint(out, from, fromHash);
    endpoint(out, to, toHash);
    out.putVarint(zigzagRank);
    tail(out);
    sink.written(Kind.RANKED_EDGE, hash, start, out.size());
  }

  private int head(Bytes out, long hash) {
    int start = out.size();
    out.putLong(hash).putLong(position).putByte(flags).putVarint(rule).putVarint(ordinal);
    return start;
  }

  private static void idKey(Bytes out, Slice id) {
    out.putVarint(sizedLength(id)).putSized(id);
  }

  private void endpoint(Bytes out, Slice id, long hash) {
    out.putSized(id);
    if (needsEndpoints) {
      sink.needsNode(hash, out.size() - id.length(), out.size());
    }
  }

  private void tail(Bytes out) {
    out.putSized(values.array(), 0, values.size()).putSized(shape.array(), 0, shape.size());
    if (captured.size() > 0) {
      out.put(captured);
    }
  }

  private static int sizedLength(Slice text) {
    return varintLength(text.length()) + text.length();
  }

  private static int varintLength(long value) {
    return value >>> 7 == 0 ? 1 : (Long.SIZE + 6 - Long.numberOfLeadingZeros(value)) / 7;
  }
}
