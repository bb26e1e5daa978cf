package dev.graft.output;

import dev.graft.graph.Entity;
import dev.graft.graph.Texts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a format could not hold: one warning for each kind of loss, however often it happens. */
public final class Warnings {
  private static final class Tally {
    final String first;
    long count;

    Tally(String first) {
      this.first = first;
    }
  }

  private static final int MOST_NAMED = 20;

  private final List<String> general = new ArrayList<>();
  private final Map<String, Tally> tallies = new LinkedHashMap<>();

  /** Warns of something about the export as a whole. */
  public void add(String warning) {
    general.add(warning);
  }

  /** Counts an entity under a loss. The warning gives their number and names the first. */
  public void count(String loss, Entity entity) {
    tallies.computeIfAbsent(loss, unused -> new Tally(entity.describe())).count++;
  }

  /** The first few items, and how many more there are. */
  static String some(List<String> items) {
    int shown = Math.min(items.size(), MOST_NAMED);
    return String.join(", ", items.subList(0, shown)) + andMore(items.size() - shown);
  }

  private static String andMore(long more) {
    return more == 0 ? "" : " and " + Texts.grouped(more) + " more";
  }

  public List<String> list() {
    List<String> all = new ArrayList<>(general);
    tallies.forEach((loss, tally) -> all.add(loss + ": " + tally.first + andMore(tally.count - 1)));
    return all;
  }
}
