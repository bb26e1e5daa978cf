package dev.graft.write;

import dev.graft.graph.Conflict;
import dev.graft.graph.Failure;
import dev.graft.graph.Report;
import dev.graft.graph.Texts;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What applying a share of a run's entities brought to light. Shares add up to the same findings
 * however the entities were shared out.
 *
 * @param clash the first id clash
 * @param conflicts the first ones, in order
 * @param pruned a tally for each pruned label, in the rulebook's order
 */
public record Findings(
    @Nullable Found<Failure> clash,
    long conflictCount,
    List<Found<Conflict>> conflicts,
    List<PruneTally> pruned)
    implements Serializable {

  /** Something found at a write, ordered by its place and then by its text. */
  public record Found<T>(Place place, T what) implements Comparable<Found<T>>, Serializable {
    @Override
    public int compareTo(Found<T> other) {
      int order = place.compareTo(other.place);
      return order != 0 ? order : Texts.compare(what.toString(), other.what.toString());
    }
  }

  public Findings plus(Findings other) {
    List<Found<Conflict>> both = new ArrayList<>(conflicts);
    both.addAll(other.conflicts);
    both.sort(null);
    List<PruneTally> tallies = new ArrayList<>();
    for (int i = 0; i < pruned.size(); i++) {
      tallies.add(pruned.get(i).plus(other.pruned.get(i)));
    }
    return new Findings(
        earlier(clash, other.clash),
        conflictCount + other.conflictCount,
        List.copyOf(both.subList(0, Math.min(both.size(), Report.MOST_LISTED))),
        tallies);
  }

  static <T> @Nullable Found<T> earlier(@Nullable Found<T> left, @Nullable Found<T> right) {
    return left == null || (right != null && right.compareTo(left) < 0) ? right : left;
  }

  /** The run's one warning about conflicts, if it has any. */
  public @Nullable String conflictWarning() {
    if (conflicts.isEmpty()) {
      return null;
    }
    return Texts.count(conflictCount, "conflict")
        + " where a row replaced or cleared a value that another row gave, and the last row won."
        + " The first: "
        + conflicts.get(0).what()
        + ". If these rows are different things, give them different ids; else choose with when or"
        + " merge";
  }
}
