package dev.graft.graph;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Ordering text, and showing it in messages. */
public final class Texts {
  /** The order of labels, property names and paths. It is also the order of their UTF-8 bytes. */
  public static final Comparator<String> BY_CODE_POINT = Texts::compare;

  private static final int SHOWN_CHARACTERS = 120;

  private Texts() {}

  public static int compare(String left, String right) {
    int shared = Math.min(left.length(), right.length());
    for (int i = 0; i < shared; i++) {
      if (left.charAt(i) != right.charAt(i)) {
        return Integer.compare(left.codePointAt(i), right.codePointAt(i));
      }
    }
    return Integer.compare(left.length(), right.length());
  }

  /** Quotes a user's text for a message: cut if long, and harmless to a terminal. */
  public static String quote(String text) {
    if (text.length() <= SHOWN_CHARACTERS) {
      return "'" + printable(text) + "'";
    }
    boolean insidePair = Character.isLowSurrogate(text.charAt(SHOWN_CHARACTERS));
    return "'" + printable(text.substring(0, SHOWN_CHARACTERS - (insidePair ? 1 : 0))) + "...'";
  }

  /** Spells out control characters, so that text cannot break a line or steer a terminal. */
  public static String printable(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '\n' -> shown.append("\\n");
        case '\r' -> shown.append("\\r");
        case '\t' -> shown.append("\\t");
        default -> shown.append(Character.isISOControl(c) ? "\\x%02x".formatted((int) c) : c);
      }
    }
    return shown.toString();
  }

  /** A count and its noun, as in "1 row" or "1,200 rows". */
  public static String count(long count, String noun) {
    return grouped(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** A number with commas between the thousands, whatever the machine's locale. */
  public static String grouped(long number) {
    StringBuilder digits = new StringBuilder(Long.toString(number));
    for (int at = digits.length() - 3; at > (number < 0 ? 1 : 0); at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /** The candidate that takes the fewest edits to reach, or null if there is no candidate. */
  public static @Nullable String nearest(String name, Collection<String> candidates) {
    String best = null;
    int fewest = Integer.MAX_VALUE;
    for (String candidate : candidates) {
      int edits = editDistance(forComparison(name), forComparison(candidate));
      if (edits < fewest) {
        best = candidate;
        fewest = edits;
      }
    }
    return best;
  }

  /** The end of a message about an unknown name: "; did you mean 'x'?", or nothing. */
  public static String didYouMean(String name, Collection<String> candidates) {
    String nearest = nearest(name, candidates);
    return nearest == null ? "" : "; did you mean " + quote(nearest) + "?";
  }

  private static String forComparison(String name) {
    return name.substring(0, Math.min(name.length(), SHOWN_CHARACTERS)).toLowerCase(Locale.ROOT);
  }

  private static int editDistance(String left, String right) {
    int[] row = new int[right.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 1; i <= left.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j < row.length; j++) {
        int replace = diagonal + (left.charAt(i - 1) == right.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[right.length()];
  }
}
