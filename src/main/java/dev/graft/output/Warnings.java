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

  public List<String> list() {
    List<String> all = new ArrayList<>(general);
    tallies.forEach(
        (loss, tally) -> {
          String others =
              tally.count == 1 ? "" : " and " + Texts.grouped(tally.count - 1) + " more";
          all.add(loss + ": " + tally.first + others);
        });
    return all;
  }
}
