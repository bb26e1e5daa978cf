package dev.graft.expr;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.graph.Limits;
import dev.graft.graph.Texts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.codec.digest.MurmurHash2;

/** Functions on text. Positions and lengths count code points. */
final class TextFunctions {
  private static final int NEBULA_SEED = 0xc70f6907;

  private TextFunctions() {}

  static long length(String text) {
    return text.codePointCount(0, text.length());
  }

  static String substring(String text, long from, long count) {
    if (from < 0 || count < 0) {
      throw Operations.failure(
          "'substring' needs a start and a length of 0 or more, not " + Math.min(from, count));
    }
    long length = length(text);
    long skipped = Math.min(from, length);
    int start = text.offsetByCodePoints(0, (int) skipped);
    int end = text.offsetByCodePoints(start, (int) Math.min(count, length - skipped));
    return text.substring(start, end);
  }

  static String replace(String text, String old, String replacement) {
    if (old.isEmpty()) {
      return text;
    }
    long length = text.length();
    for (int at = text.indexOf(old); at >= 0; at = text.indexOf(old, at + old.length())) {
      length += replacement.length() - old.length();
    }
    checkLength(length);
    return text.replace(old, replacement);
  }

  /** The pieces between the separators, empty ones too; the characters if there is no separator. */
  static List<String> split(String text, String separator) {
    if (separator.isEmpty()) {
      return text.codePoints().mapToObj(Character::toString).toList();
    }
    List<String> pieces = new ArrayList<>();
    int start = 0;
    for (int at = text.indexOf(separator); at >= 0; at = text.indexOf(separator, start)) {
      pieces.add(text.substring(start, at));
      start = at + separator.length();
    }
    pieces.add(text.substring(start));
    return Collections.unmodifiableList(pieces);
  }

  static long hash(String text) {
    byte[] utf8 = text.getBytes(UTF_8);
    return MurmurHash2.hash64(utf8, utf8.length, NEBULA_SEED);
  }

  /** Stops a text or a list that doubles at each step before it fills the memory. */
  static void checkLength(long length) {
    if (length > Limits.CELL_BYTES) {
      throw Operations.failure(
          "the result is longer than the limit of " + Texts.grouped(Limits.CELL_BYTES));
    }
  }
}
