package dev.graft.write;

import dev.graft.graph.Bytes;
import dev.graft.graph.Names;
import dev.graft.graph.Packed;
import dev.graft.graph.Slice;
import dev.graft.graph.ValueCodec;
import dev.graft.graph.ValueType;
import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** A record's labels and properties, opened up for change. Its values stay where they lie. */
final class Draft {
  /** How a value got into the draft. */
  enum Source {
    /** It was loaded, or it is a default. */
    KEPT,
    /** The write gave it, whatever was there. */
    GIVEN,
    /** The write derived it from what was there. */
    COMBINED
  }

  /** One property. A null one is not packed. */
  static final class Slot {
    final int name;
    final Slice bytes = new Slice();
    ValueType type = ValueType.NULL;
    Source source = Source.KEPT;
    private boolean listed;
    private @Nullable Bytes owned;

    private Slot(int name) {
      this.name = name;
    }

    boolean isNull() {
      return type == ValueType.NULL;
    }

    @Nullable Object value() {
      return ValueCodec.read(type, new Slice().set(bytes));
    }

    void set(ValueType newType, Slice newBytes, Source newSource) {
      type = newType;
      bytes.set(newBytes);
      source = newSource;
    }

    void set(@Nullable Object value, Source newSource) {
      if (owned == null) {
        owned = new Bytes();
      }
      type = ValueCodec.write(value, owned.clear());
      bytes.set(owned);
      source = newSource;
    }

    boolean sameValue(@Nullable Slot other) {
      if (other == null || other.isNull()) {
        return isNull();
      }
      return type == other.type && bytes.sameBytes(other.bytes);
    }
  }

  final Labels labels;
  private final Names names;
  private final Comparator<Slot> byName;
  private final Fields fields = new Fields();
  private @Nullable Slot[] slots = new Slot[16];
  private Slot[] listed = new Slot[16];
  private int count;
  private boolean sorted = true;

  Draft(Names names) {
    this.names = names;
    labels = new Labels(names);
    byName = (left, right) -> names.compare(left.name, right.name);
  }

  void load(@Nullable Packed record) {
    clear();
    if (record != null) {
      labels.load(record);
      for (fields.open(record); fields.next(); ) {
        list(fields.name).set(fields.type, fields.value, Source.KEPT);
      }
    }
  }

  void clear() {
    for (int i = 0; i < count; i++) {
      listed[i].listed = false;
    }
    count = 0;
    sorted = true;
    labels.clear();
  }

  int size() {
    return count;
  }

  Slot at(int index) {
    return listed[index];
  }

  /** The property, if it was loaded or set, also to null. */
  @Nullable Slot find(int name) {
    Slot slot = name < slots.length ? slots[name] : null;
    return slot != null && slot.listed ? slot : null;
  }

  /** The property, which is null if it was not there. */
  Slot slot(int name) {
    Slot slot = find(name);
    if (slot != null) {
      return slot;
    }
    sorted = sorted && (count == 0 || names.compare(listed[count - 1].name, name) < 0);
    return list(name);
  }

  private Slot list(int name) {
    if (name >= slots.length) {
      slots = Arrays.copyOf(slots, 2 * name);
    }
    Slot slot = slots[name];
    if (slot == null) {
      slot = new Slot(name);
      slots[name] = slot;
    }
    if (count == listed.length) {
      listed = Arrays.copyOf(listed, 2 * count);
    }
    listed[count++] = slot;
    slot.listed = true;
    slot.type = ValueType.NULL;
    slot.source = Source.KEPT;
    return slot;
  }

  void pack(Bytes shape, Bytes values) {
    if (!sorted) {
      Arrays.sort(listed, 0, count, byName);
      sorted = true;
    }
    labels.pack(shape);
    for (int i = 0; i < count; i++) {
      Slot slot = listed[i];
      if (!slot.isNull()) {
        shape.putVarint(slot.name).putByte(slot.type.tag());
        values.put(slot.bytes);
      }
    }
  }
}
