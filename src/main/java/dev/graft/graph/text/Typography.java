package dev.graft.graph.text;

/** Undoes what word processors, web pages and East Asian keyboards do to numbers and dates. */
public final class Typography {
  private static final char FIRST_FULL_WIDTH = '\uFF01';
  private static final char LAST_FULL_WIDTH = '\uFF5E';

  private Typography() {}

  /** The text with ASCII digits, signs and spaces, and no space around it. */
  public static String plain(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (characters[i] > '~') {
        characters[i] = plain(characters[i]);
      }
    }
    return new String(characters).strip();
  }

  private static char plain(char character) {
    if (character >= FIRST_FULL_WIDTH && character <= LAST_FULL_WIDTH) {
      return (char) (character - FIRST_FULL_WIDTH + '!');
    }
    return switch (character) {
      case '\u2212' -> '-';
      case '\u2019' -> '\'';
      default -> Character.isSpaceChar(character) ? ' ' : character;
    };
  }
}
