package dev.graft.store;

import com.dynatrace.hash4j.hashing.Hasher64;
import com.dynatrace.hash4j.hashing.Hashing;
import dev.graft.graph.Bytes;
import dev.graft.graph.Slice;
import dev.graft.graph.Words;
import java.util.Arrays;

/** Numbers the distinct shapes that it is shown, from 0, without an object for each. */
final class ShapeTable {
  private static final Hasher64 HASHER = Hashing.xxh3_64();

  private final Bytes content = new Bytes();

  /** Shape n lies from bounds[n] to bounds[n + 1]. */
  private int[] bounds = new int[17];

  /** A shape's number plus one, by open addressing; 0 is free. */
  private int[] slots = new int[32];

  private int size;
  private int last;

  /** The shape's number, which is the former {@link #size} if it is new. */
  int number(Slice shape) {
    if (size == 0 || !holds(last, shape)) {
      last = lookUp(shape);
    }
    return last;
  }

  private boolean holds(int number, Slice shape) {
    int length = bounds[number + 1] - bounds[number];
    return shape.length() == length
        && Words.equal(shape.array(), shape.start(), content.array(), bounds[number], length);
  }

  private int lookUp(Slice shape) {
    if (size + 1 == bounds.length) {
      grow();
    }
    int slot = slotOf(shape);
    if (slots[slot] == 0) {
      bounds[++size] = content.put(shape).size();
      slots[slot] = size;
    }
    return slots[slot] - 1;
  }

  private int slotOf(Slice shape) {
    int mask = slots.length - 1;
    int slot = (int) HASHER.hashBytesToLong(shape.array(), shape.start(), shape.length()) & mask;
    while (slots[slot] != 0 && !holds(slots[slot] - 1, shape)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    bounds = Arrays.copyOf(bounds, 2 * size + 1);
    slots = new int[4 * size];
    Slice shape = new Slice();
    for (int number = 0; number < size; number++) {
      slots[slotOf(get(number, shape))] = number + 1;
    }
  }

  Slice get(int number, Slice target) {
    return target.set(content.array(), bounds[number], bounds[number + 1]);
  }

  int size() {
    return size;
  }

  int bytes() {
    return content.size();
  }

  void clear() {
    content.clear();
    Arrays.fill(slots, 0);
    size = 0;
  }
}
