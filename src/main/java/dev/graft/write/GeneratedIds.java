package dev.graft.write;

import dev.graft.graph.Bytes;
import dev.graft.graph.Hash128;
import dev.graft.graph.Names;
import dev.graft.graph.Slice;
import dev.graft.graph.ValueType;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Derives an id from what a row says. Stores rely on these ids for ever, so the hashed bytes can
 * never change: 0 for a node, or 1 and the sized endpoints for an edge; the number of labels and
 * each sized label; the number of bytes of the values, and the values; and then each sized name and
 * type tag. Null properties leave no trace.
 */
final class GeneratedIds {
  private static final long VERSION_MASK = 0xF000;
  private static final long VERSION_8 = 0x8000;
  private static final long VARIANT_MASK = 3L << 62;
  private static final long RFC_VARIANT = 2L << 62;

  private final Names names;
  private final Bytes content = new Bytes();
  private final Slice in = new Slice();

  GeneratedIds(Names names) {
    this.names = names;
  }

  Slice of(Bytes shape, Bytes values, @Nullable Slice from, @Nullable Slice to) {
    content.clear();
    if (from == null || to == null) {
      content.putByte(0);
    } else {
      content.putByte(1).putSized(from).putSized(to);
    }
    int labels = in.set(shape).readCount();
    content.putVarint(labels);
    for (int i = 0; i < labels; i++) {
      names.writeText(in.readCount(), content);
    }
    content.putSized(values.array(), 0, values.size());
    while (!in.isEmpty()) {
      int name = in.readCount();
      int tag = in.readByte();
      if (tag != ValueType.NULL.tag()) {
        names.writeText(name, content);
        content.putByte(tag);
      }
    }
    Hash128 hash = Hash128.of(content);
    long high = (hash.high() & ~VERSION_MASK) | VERSION_8;
    long low = (hash.low() & ~VARIANT_MASK) | RFC_VARIANT;
    return Slice.of(new UUID(high, low).toString());
  }
}
