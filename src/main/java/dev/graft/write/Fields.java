package dev.graft.write;

import dev.graft.graph.Packed;
import dev.graft.graph.Slice;
import dev.graft.graph.ValueCodec;
import dev.graft.graph.ValueType;
import org.jspecify.annotations.Nullable;

/** Walks the properties of a record. */
final class Fields {
  final Slice value = new Slice();
  int name;
  ValueType type = ValueType.NULL;

  private final Slice shape = new Slice();
  private final Slice rest = new Slice();

  void open(Packed record) {
    shape.set(record.shape);
    for (int labels = shape.readCount(); labels > 0; labels--) {
      shape.readVarint();
    }
    rest.set(record.values);
  }

  boolean next() {
    if (shape.isEmpty()) {
      return false;
    }
    name = shape.readCount();
    type = ValueType.ofTag(shape.readByte());
    int start = rest.start();
    ValueCodec.skip(type, rest);
    value.set(rest.array(), start, rest.start());
    return true;
  }

  /** One property of a record, as a Java value. */
  @Nullable Object read(Packed record, int wanted) {
    for (open(record); next(); ) {
      if (name == wanted) {
        return ValueCodec.read(type, value);
      }
    }
    return null;
  }
}
