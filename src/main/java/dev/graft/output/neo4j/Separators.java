package dev.graft.output.neo4j;

import dev.graft.graph.Code;
import dev.graft.graph.GraftException;
import java.util.BitSet;

/** Finds characters that some texts lack, for readers that can split but not unescape. */
final class Separators {
  private static final char FIRST_PRIVATE_CHARACTER = 0xE000;
  private static final char LAST_PRIVATE_CHARACTER = 0xF8FF;

  private final BitSet used = new BitSet();

  void avoid(String text) {
    text.chars().forEach(used::set);
  }

  /** A character that is in no text, and was not taken before. */
  char take(char wish) {
    int free = wish;
    if (used.get(free)) {
      free = used.get('^') ? used.nextClearBit(FIRST_PRIVATE_CHARACTER) : '^';
    }
    if (free > LAST_PRIVATE_CHARACTER) {
      throw new GraftException(
          Code.UNREPRESENTABLE,
          "the text has every character that could part its values in this format; use push");
    }
    used.set(free);
    return (char) free;
  }
}
