package dev.graft.write;

import dev.graft.graph.Code;
import dev.graft.graph.Kind;
import dev.graft.graph.Packed;
import dev.graft.graph.Rejection;
import dev.graft.graph.Slice;
import dev.graft.graph.Texts;
import org.jspecify.annotations.Nullable;

/**
 * Takes one entity after another through a whole run, for one thread: the loss of an endpoint, the
 * run's writes to it in their order, and pruning. The bytes of the stored record and the mutations
 * must stay as they are until the next {@link #begin}.
 */
public final class Fold {
  private final WriteRule[] rules;
  private final Refusals refusals;
  private final Applier applier;
  private final Clashes clashes;
  private final Conflicts conflicts;
  private final Pruner pruner;
  private final Slice ends = new Slice();
  private final Slice from = new Slice();
  private final Slice to = new Slice();
  private NodeFacts.@Nullable Ids missing;
  private NodeFacts.@Nullable Ids gone;
  private boolean pruning;
  private boolean addressed;

  public Fold(Rulebook rulebook, Refusals refusals) {
    this.refusals = refusals;
    rules = rulebook.rules().toArray(new WriteRule[0]);
    applier = new Applier(rulebook.schema(), rulebook.packer(), rulebook.cuts());
    clashes = new Clashes(rulebook);
    conflicts = new Conflicts(rulebook);
    pruner = new Pruner(rulebook);
    pruning = rulebook.prunes(false);
  }

  /** Ends the nodes' turn: all further entities are edges. */
  public void turnToEdges(NodeFacts facts) {
    missing = facts.missing().isEmpty() ? null : facts.missing();
    gone = facts.gone().isEmpty() ? null : facts.gone();
    pruning = pruner.turnToEdges(facts.addressed());
  }

  /**
   * Whether an entity that no write addresses may change, so that every stored one must be seen.
   */
  public boolean needsEveryEntity() {
    return pruning || gone != null;
  }

  public void begin(@Nullable Packed stored) {
    addressed = false;
    applier.begin(stored != null && gone != null && endIn(gone, stored) != null ? null : stored);
    if (pruning) {
      pruner.begin(stored);
    }
  }

  /**
   * Applies the entity's next write.
   *
   * @param last whether no write to this entity follows
   */
  public void apply(Mutation mutation, boolean last) {
    WriteRule rule = rules[mutation.rule];
    // A write that has its entity to itself can neither clash nor conflict.
    boolean alone = last && !addressed;
    if (!alone) {
      noteCompany(mutation, rule);
    }
    addressed = true;
    if (pruning) {
      pruner.addressedBy(mutation.record);
    }
    if (mutation.addressesOnly() || (missing != null && dangles(mutation, rule, missing))) {
      return;
    }
    try {
      if (alone) {
        applier.apply(mutation, rule);
      } else {
        conflicts.note(applier.edit(mutation, rule), mutation, rule);
      }
    } catch (Rejection rejection) {
      refusals.rejected(mutation.place(), rejection);
    }
  }

  private void noteCompany(Mutation mutation, WriteRule rule) {
    if (!addressed) {
      clashes.begin();
      conflicts.begin();
    }
    if (mutation.record.kind == Kind.NODE) {
      clashes.note(mutation, rule);
    }
  }

  private boolean dangles(Mutation mutation, WriteRule rule, NodeFacts.Ids absent) {
    Slice end = rule.needsEndpoints() ? endIn(absent, mutation.record) : null;
    if (end == null) {
      return false;
    }
    if (rule.dangling == Dangling.SKIP) {
      refusals.skipped(mutation.place());
      return true;
    }
    String which = absent.contains(from) ? "from" : "to";
    String reason =
        which
            + ": there is no node "
            + Texts.quote(end.toString())
            + "; load that node too, or set dangling to skip or allow";
    refusals.rejected(mutation.place(), new Rejection(Code.DANGLING, reason));
    return true;
  }

  /** The first of the edge's endpoints that is in the set. */
  private @Nullable Slice endIn(NodeFacts.Ids ids, Packed edge) {
    ends.set(edge.endpoints()).readSized(from);
    ends.readSized(to);
    return ids.contains(from) ? from : ids.contains(to) ? to : null;
  }

  /** The entity after the run; null if it is absent. */
  public @Nullable Packed finish() {
    if (pruning) {
      pruner.prune(applier, addressed);
    }
    return applier.current();
  }

  /** Whether a write addressed the entity, whatever came of it. */
  public boolean addressed() {
    return addressed;
  }

  /** What this thread has found in all its entities. */
  public Findings findings() {
    return new Findings(clashes.first(), conflicts.count(), conflicts.first(), pruner.tallies());
  }
}
