package dev.graft.write;

import dev.graft.graph.Allowance;
import dev.graft.graph.Code;
import dev.graft.graph.Failure;
import dev.graft.graph.Texts;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * How much of one label a run prunes.
 *
 * @param candidates the entities that had the label before the run and were selected then
 */
public record PruneTally(boolean edges, String label, long candidates, long pruned)
    implements Serializable {
  private static final int ALWAYS_ALLOWED = 10;

  PruneTally plus(PruneTally other) {
    return new PruneTally(edges, label, candidates + other.candidates, pruned + other.pruned);
  }

  /** The failure if this is more than the limit allows, or than the default where none is set. */
  public @Nullable Failure exceeding(@Nullable Allowance limit) {
    if (limit == null ? allowedByDefault() : limit.allows(pruned, candidates)) {
      return null;
    }
    return new Failure(
        Code.TOO_MANY_PRUNED,
        ("pruning would hit %s of the %s labelled %s, more than maxPrune allows (%s). Check that"
                + " the input is whole; if it is, raise maxPrune or pass --max-prune, and if it is"
                + " meant to be partial, pass --no-prune")
            .formatted(
                Texts.grouped(pruned),
                Texts.count(candidates, edges ? "edge" : "node"),
                Texts.quote(label),
                limit == null ? "by default 10% or 10, but never all" : limit));
  }

  private boolean allowedByDefault() {
    boolean all = candidates > 0 && pruned >= candidates;
    return !all && pruned <= Math.max(ALWAYS_ALLOWED, candidates / 10);
  }
}
