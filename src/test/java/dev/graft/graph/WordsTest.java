package dev.graft.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WordsTest {
  private final Random random = new Random(1);

  @ParameterizedTest
  @ValueSource(ints = {1, 30})
  void runsDifferExactlyWhereOneOfTheirBytesDoes(int bytesAfter) {
    for (int length = 0; length < 40; length++) {
      byte[] bytes = randomBytes(1 + length + bytesAfter);
      for (int at = 0; at < bytes.length; at++) {
        byte[] other = bytes.clone();
        other[at]++;
        assertThat(Words.equal(bytes, 1, other, 1, length)).isEqualTo(at < 1 || at > length);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 5, 30})
  void aCopyTouchesNothingBeforeItOrPastItsSlack(int bytesAfter) {
    for (int length = 0; length < 70; length++) {
      byte[] source = randomBytes(2 + length + bytesAfter);
      byte[] target = new byte[3 + length + bytesAfter];
      int end = Words.copyWithSlack(source, 2, target, 3, length);
      assertThat(Arrays.copyOfRange(target, 3, end))
          .isEqualTo(Arrays.copyOfRange(source, 2, 2 + length));
      Arrays.fill(target, 3, Math.min(target.length, end + Words.COPY_SLACK), (byte) 0);
      assertThat(target).containsOnly(0);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {Integer.MIN_VALUE, -1, 37, 40, Integer.MAX_VALUE})
  void nothingReachesOutsideAnArray(int at) {
    byte[] array = new byte[40];
    byte[] large = new byte[100];
    assertThatThrownBy(() -> Words.getLong(array, at))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> Words.setInt(array, at, 1))
        .isInstanceOf(IndexOutOfBoundsException.class);
    for (int length : new int[] {8, 24}) {
      assertThatThrownBy(() -> Words.copyWithSlack(array, at, large, 0, length))
          .isInstanceOf(IndexOutOfBoundsException.class);
      assertThatThrownBy(() -> Words.copyWithSlack(large, 0, array, at, length))
          .isInstanceOf(IndexOutOfBoundsException.class);
    }
  }

  @Test
  void varintsReadBackAndKnowTheirLength() {
    byte[] array = new byte[10];
    for (int bits = 0; bits < Integer.SIZE - 1; bits++) {
      for (int value : new int[] {(1 << bits) - 1, 1 << bits}) {
        assertThat(Words.setVarint(array, 0, value)).isEqualTo(Words.varintLength(value));
        assertThat(Words.getCount(array, 0)).isEqualTo(value);
      }
    }
  }

  private byte[] randomBytes(int length) {
    byte[] bytes = new byte[length];
    random.nextBytes(bytes);
    return bytes;
  }
}
