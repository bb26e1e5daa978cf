package dev.graft.graph.text;

import java.util.ArrayList;
import java.util.List;

/**
 * A piece of a {@code java.time} pattern: a run of one letter, a quoted text or another character.
 */
record PatternPart(String text) {
  static List<PatternPart> split(String pattern) {
    List<PatternPart> parts = new ArrayList<>();
    int start = 0;
    while (start < pattern.length()) {
      int end = endOfPart(pattern, start);
      parts.add(new PatternPart(pattern.substring(start, end)));
      start = end;
    }
    return parts;
  }

  private static int endOfPart(String pattern, int start) {
    char first = pattern.charAt(start);
    int end = start + 1;
    if (first == '\'') {
      boolean open = true;
      while (end < pattern.length() && (open || pattern.charAt(end) == '\'')) {
        open ^= pattern.charAt(end++) == '\'';
      }
    }
    while (isLetter(first) && end < pattern.length() && pattern.charAt(end) == first) {
      end++;
    }
    return end;
  }

  private static boolean isLetter(char character) {
    return character <= 'z' && Character.isLetter(character);
  }

  boolean isField() {
    return isLetter(text.charAt(0));
  }

  /** Whether this is a run of one of those letters. */
  boolean isOneOf(String letters) {
    return letters.indexOf(text.charAt(0)) >= 0;
  }
}
