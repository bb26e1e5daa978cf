package dev.graft.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;

/** The texts that a source takes for null. */
final class NullValues {
  static final NullValues NONE = new NullValues(List.of());

  private final byte[][] texts;

  NullValues(List<String> values) {
    texts = new byte[values.size()][];
    for (int i = 0; i < texts.length; i++) {
      texts[i] = values.get(i).getBytes(UTF_8);
    }
  }

  boolean has(byte[] array, int start, int end) {
    for (byte[] text : texts) {
      if (text.length == end - start && Arrays.equals(text, 0, text.length, array, start, end)) {
        return true;
      }
    }
    return false;
  }
}
