package dev.graft.graph.text;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Set;
import java.util.TimeZone;
import java.util.regex.Pattern;

/**
 * Gives a zone's abbreviation its offset. Left to itself, {@code java.time} reads BST as
 * Bougainville and IST as Iceland, and makes no difference between CET and CEST.
 */
final class ZoneAbbreviations {
  private static final Set<String> SHARED = Set.of("AST", "BST", "GST", "IST", "SST");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^A-Z]+");
  private static final int SUMMER_SECONDS = 3600;

  private ZoneAbbreviations() {}

  /**
   * Sets the moment's offset, and returns false if the text has no abbreviation.
   *
   * @param parsed the zone that {@code java.time} found in the text
   * @param own the source's zone, which goes first where it has the same abbreviation
   */
  static boolean place(Moment moment, String text, ZoneId parsed, ZoneId own) {
    for (String word : BETWEEN_WORDS.splitAsStream(text.toUpperCase(Locale.ROOT)).toList()) {
      if (!abbreviates(word, parsed) && !SHARED.contains(word)) {
        continue;
      }
      boolean isOwn = abbreviates(word, own);
      if (!isOwn && SHARED.contains(word)) {
        throw ValueParser.refusal(
            text, "has " + word + ", which several zones go by; set timezone to the one meant");
      }
      ZoneId zone = isOwn ? own : parsed;
      Instant near = Instant.ofEpochSecond(moment.localSecond());
      int standard = zone.getRules().getStandardOffset(near).getTotalSeconds();
      moment.offset = standard + (word.equals(name(zone, false)) ? 0 : SUMMER_SECONDS);
      return true;
    }
    return false;
  }

  private static boolean abbreviates(String word, ZoneId zone) {
    return word.equals(name(zone, false)) || word.equals(name(zone, true));
  }

  private static String name(ZoneId zone, boolean summer) {
    return TimeZone.getTimeZone(zone).getDisplayName(summer, TimeZone.SHORT, Locale.ENGLISH);
  }
}
