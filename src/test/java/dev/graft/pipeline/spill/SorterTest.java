package dev.graft.pipeline.spill;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.graph.Bytes;
import dev.graft.graph.Slice;
import dev.graft.graph.Words;
import dev.graft.store.Disk;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SorterTest {
  private static final TieBreak BY_NINTH_BYTE =
      (left, right) -> left.array()[left.start() + 8] - right.array()[right.start() + 8];

  @TempDir Path folder;

  static IntStream seeds() {
    return IntStream.range(0, 40);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void sortsAsAStableSortOfAListDoesAtAnyMemory(int seed) {
    Random random = new Random(seed * 7919L);
    long budget = Spool.BLOCK_BYTES * (long) (1 << random.nextInt(9));
    try (Spool spool = new Spool(budget, new SpillFile(Disk.LOCAL, () -> folder))) {
      List<Chain> chains = List.of(spool.newChain(), spool.newChain(), spool.newChain());
      List<List<byte[]>> added = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
      for (int i = random.nextInt(6000); i > 0; i--) {
        byte[] entry = entry(random);
        int chain = random.nextInt(chains.size());
        chains.get(chain).add(entry, 0, entry.length);
        added.get(chain).add(entry);
      }
      Sorter sorter = new Sorter(spool, 512 << random.nextInt(13));

      assertSorted(sorter.sort(chains.subList(0, 1), BY_NINTH_BYTE), added.get(0));
      added.get(1).addAll(added.get(2));
      assertSorted(sorter.sort(chains.subList(1, 3), BY_NINTH_BYTE), added.get(1));
    }
    assertThat(folder).isEmptyDirectory();
  }

  /** Even, clustered and repeated keys; now and then an entry larger than a block. */
  private static byte[] entry(Random random) {
    long key = random.nextLong() >> (random.nextBoolean() ? 0 : 20 * random.nextInt(4));
    byte[] rest = new byte[4 + random.nextInt(random.nextInt(500) == 0 ? 40_000 : 150)];
    random.nextBytes(rest);
    return new Bytes().putLong(key).putByte(random.nextInt(3)).put(rest).toArray();
  }

  private static void assertSorted(Entries entries, List<byte[]> added) {
    List<byte[]> expected = new ArrayList<>(added);
    expected.sort(
        Comparator.<byte[], Long>comparing(entry -> Words.getLong(entry, 0), Long::compareUnsigned)
            .thenComparing(entry -> entry[8]));
    List<Slice> kept = new ArrayList<>();
    for (Slice entry = new Slice(); entries.next(entry); ) {
      kept.add(new Slice().set(entry));
    }
    assertThat(kept.stream().map(entry -> Arrays.hashCode(entry.toArray())).toList())
        .isEqualTo(expected.stream().map(Arrays::hashCode).toList());
  }
}
