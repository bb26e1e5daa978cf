package dev.graft.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.graph.Bytes;
import dev.graft.graph.Hash128;
import dev.graft.graph.Node;
import dev.graft.graph.Slice;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Holds each shortcut to the plain way. */
class FastPathsTest {
  private final Random random = new Random(1);

  private byte[] randomBytes(int length) {
    byte[] bytes = new byte[length];
    random.nextBytes(bytes);
    return bytes;
  }

  @Test
  void hashesOfEveryLengthAddUpAsTheLibrarysDo() {
    HashSum sum = new HashSum();
    Hash128 expected = Hash128.ZERO;
    for (int i = 0; i < 3000; i++) {
      Bytes input = new Bytes().put(randomBytes(i % 150));
      sum.add(input);
      if (random.nextBoolean()) {
        sum.subtract(input);
      } else {
        expected = expected.plus(Hash128.of(input));
      }
      assertThat(sum.value()).isEqualTo(expected);
    }
  }

  @Test
  void columnsOfEveryWidthReadBack() {
    for (int width = 0; width <= Long.SIZE; width++) {
      long[] numbers = new long[1 + random.nextInt(40)];
      for (int i = 0; i < numbers.length; i++) {
        numbers[i] = (width == 0 ? 0 : random.nextLong() >>> (Long.SIZE - width)) - 1;
      }
      Bytes out = new Bytes();
      Column.write(numbers, numbers.length, out);
      Slice in = new Slice().set(out.putByte(0xFF));
      Column column = new Column();
      column.read(in, numbers.length);
      assertThat(in.length()).isEqualTo(1);
      for (int i = 0; i < numbers.length; i++) {
        assertThat(column.get(i)).isEqualTo(numbers[i]);
      }
    }
  }

  @Test
  void recordsThatEachHaveTheirOwnShapeAreCountedRight() {
    Edits edits = new Edits();
    PlainGraph expected = PlainGraph.EMPTY.copy();
    for (int i = 0; i < 2500; i++) {
      Map<String, Object> properties = new HashMap<>();
      random.ints(10, 0, 200).forEach(column -> properties.put("c" + column, 1L));
      Node node = new Node("n" + i, List.of("Wide"), properties);
      edits.put(node);
      expected.entities().put(Edits.identity(node), node);
    }
    try (Snapshot empty = Snapshot.empty();
        Transaction transaction = empty.beginScratch()) {
      assertThat(edits.commit(transaction).fingerprint()).isEqualTo(expected.fingerprint());
      assertThat(transaction.result().stats()).isEqualTo(expected.stats());
    }
  }
}
