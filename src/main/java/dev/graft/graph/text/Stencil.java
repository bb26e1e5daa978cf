package dev.graft.graph.text;

import dev.graft.graph.Slice;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A fast reader for patterns in which every digit has a fixed place, such as dd/MM/yyyy. */
final class Stencil {
  private static final List<String> FIELDS = List.of("yyyy", "MM", "dd", "HH", "mm", "ss", "SSS");

  /** For each place, the byte that must stand there, or the inverted index of a field. */
  private final int[] places;

  private final boolean hasDate;
  private final int[] values = new int[FIELDS.size()];

  private Stencil(int[] places, boolean hasDate) {
    this.places = places;
    this.hasDate = hasDate;
  }

  /** Null unless the pattern is simple enough. */
  static @Nullable Stencil of(List<PatternPart> parts) {
    int[] places = {};
    boolean[] seen = new boolean[FIELDS.size()];
    for (PatternPart part : parts) {
      String text = part.text().equals("'T'") ? "T" : part.text();
      int field = FIELDS.indexOf(text);
      if (field < 0 ? !"-/.:, T".contains(text) : seen[field]) {
        return null;
      }
      if (field >= 0) {
        seen[field] = true;
      }
      int start = places.length;
      places = Arrays.copyOf(places, start + text.length());
      Arrays.fill(places, start, places.length, field < 0 ? text.charAt(0) : ~field);
    }
    return new Stencil(places, seen[0] || seen[1] || seen[2]);
  }

  /** Returns false for any text that does not fit exactly. */
  boolean read(Slice text, Moment moment) {
    if (text.length() != places.length) {
      return false;
    }
    Arrays.fill(values, 0);
    for (int i = 0; i < places.length; i++) {
      int found = text.array()[text.start() + i];
      int place = places[i];
      if (place >= 0 ? found != place : found < '0' || found > '9') {
        return false;
      }
      if (place < 0) {
        values[~place] = values[~place] * 10 + found - '0';
      }
    }
    moment.nano = values[6] * 1_000_000;
    return (!hasDate || moment.setDate(values[0], values[1], values[2]))
        && moment.setTime(values[3], values[4], values[5]);
  }
}
