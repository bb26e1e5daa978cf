package dev.graft.write;

import dev.graft.graph.Bytes;
import dev.graft.graph.Names;
import dev.graft.graph.Packed;
import dev.graft.graph.Slice;
import java.util.Arrays;

/** A reusable set of labels' numbers, in code point order of their names. */
final class Labels {
  private final Names names;
  private final Slice in = new Slice();
  private int[] numbers = new int[4];
  private int count;

  Labels(Names names) {
    this.names = names;
  }

  void clear() {
    count = 0;
  }

  void load(Packed record) {
    count = in.set(record.shape).readCount();
    if (count > numbers.length) {
      numbers = new int[2 * count];
    }
    for (int i = 0; i < count; i++) {
      numbers[i] = in.readCount();
    }
  }

  int size() {
    return count;
  }

  int at(int index) {
    return numbers[index];
  }

  int indexOf(int label) {
    for (int i = 0; i < count; i++) {
      if (numbers[i] == label) {
        return i;
      }
    }
    return -1;
  }

  boolean contains(int label) {
    return indexOf(label) >= 0;
  }

  void add(int label) {
    if (contains(label)) {
      return;
    }
    if (count == numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * count);
    }
    int at = count++;
    for (; at > 0 && names.compare(numbers[at - 1], label) > 0; at--) {
      numbers[at] = numbers[at - 1];
    }
    numbers[at] = label;
  }

  void remove(int label) {
    int at = indexOf(label);
    if (at >= 0) {
      System.arraycopy(numbers, at + 1, numbers, at, --count - at);
    }
  }

  void pack(Bytes shape) {
    shape.putVarint(count);
    for (int i = 0; i < count; i++) {
      shape.putVarint(numbers[i]);
    }
  }
}
