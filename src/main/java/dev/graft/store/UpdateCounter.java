package dev.graft.store;

import dev.graft.graph.Kind;
import dev.graft.graph.Names;
import dev.graft.graph.Packed;
import dev.graft.graph.Slice;
import dev.graft.graph.ValueCodec;
import dev.graft.graph.ValueType;
import java.util.Arrays;

/** Counts an update under each of the entity's labels, with the properties that it changed. */
final class UpdateCounter {
  private static final int END = -1;

  /** Walks a record's properties. */
  private static final class Properties {
    private final Slice shape = new Slice();
    private final Slice values = new Slice();
    private final Slice value = new Slice();
    private int name;
    private int tag;

    void next() {
      if (shape.isEmpty()) {
        name = END;
        return;
      }
      name = shape.readCount();
      tag = shape.readByte();
      int start = values.start();
      ValueCodec.skip(ValueType.ofTag(tag), values);
      value.set(values.array(), start, values.start());
    }
  }

  private final Names names;
  private final CounterTable table;
  private final Properties old = new Properties();
  private final Properties now = new Properties();
  private int[] labels = new int[4];
  private int labelCount;
  private boolean edges;

  UpdateCounter(Names names, CounterTable table) {
    this.names = names;
    this.table = table;
  }

  void count(Packed before, Packed after) {
    edges = after.kind != Kind.NODE;
    labelCount = 0;
    begin(old, before);
    begin(now, after);
    if (labelCount == 0) {
      labels[labelCount++] = CounterTable.UNLABELLED;
    }
    table.add(edges, CounterTable.WHOLE, CounterTable.WHOLE, Counters.UPDATED, 1);
    add(CounterTable.WHOLE, Counters.UPDATED);
    while (old.name != END || now.name != END) {
      int order = old.name == END ? 1 : now.name == END ? -1 : names.compare(old.name, now.name);
      if (order < 0) {
        add(old.name, Counters.DELETED);
      } else if (order > 0) {
        add(now.name, Counters.CREATED);
      } else if (old.tag != now.tag || !old.value.sameBytes(now.value)) {
        add(now.name, Counters.UPDATED);
      }
      if (order <= 0) {
        old.next();
      }
      if (order >= 0) {
        now.next();
      }
    }
  }

  private void begin(Properties properties, Packed record) {
    int known = labelCount;
    for (int left = properties.shape.set(record.shape).readCount(); left > 0; left--) {
      addLabel(properties.shape.readCount(), known);
    }
    properties.values.set(record.values);
    properties.next();
  }

  private void addLabel(int label, int known) {
    for (int i = 0; i < known; i++) {
      if (labels[i] == label) {
        return;
      }
    }
    if (labelCount == labels.length) {
      labels = Arrays.copyOf(labels, 2 * labelCount);
    }
    labels[labelCount++] = label;
  }

  private void add(int property, int what) {
    for (int i = 0; i < labelCount; i++) {
      table.add(edges, labels[i], property, what, 1);
    }
  }
}
