package dev.graft.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.graph.KeyHasher;
import dev.graft.graph.Slice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What goes to disk past a bound gives the answers that it would give in memory. */
class SpillTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 5_000, 200_000, Integer.MAX_VALUE})
  void sortsAlikeInAnyMemoryAndOnEveryWalk(int memory) {
    Random random = new Random(memory);
    List<byte[]> items = new ArrayList<>();
    try (ScratchFile file = new ScratchFile()) {
      ExternalSort sort = new ExternalSort(file, memory);
      for (int i = 0; i < 2000; i++) {
        byte[] item = new byte[random.nextInt(i % 400 == 0 ? 200_000 : 6)];
        random.nextBytes(item);
        items.add(item);
        sort.add(item);
      }
      items.sort(Arrays::compareUnsigned);

      assertThat(sort).containsExactlyElementsOf(items);
      assertThat(sort).containsExactlyElementsOf(items);
      assertThat(file.size() > 0).isEqualTo(memory != Integer.MAX_VALUE);
    }
  }

  @Test
  void findsNodesInBlocksOnDisk() {
    int count = 1_400_000;
    KeyHasher hasher = new KeyHasher(5);
    long[] flipped =
        IntStream.range(0, count)
            .mapToLong(id -> hasher.ofId(Slice.of("n" + id)) ^ Long.MIN_VALUE)
            .sorted()
            .toArray();
    try (ScratchFile file = new ScratchFile()) {
      NodeIndex index = new NodeIndex(hasher, file);
      assertThat(index.contains("n0")).isFalse();
      for (long hash : flipped) {
        index.add(hash ^ Long.MIN_VALUE, (char) hash);
      }

      assertThat(file.size()).isPositive();
      for (int id = 0; id < 2 * count; id += 97) {
        Slice name = Slice.of("n" + id);
        int expected = id < count ? (char) hasher.ofId(name) : NodeIndex.ABSENT;
        assertThat(index.find(name)).isEqualTo(expected);
      }
    }
  }
}
