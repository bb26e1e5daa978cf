package dev.graft.write;

import dev.graft.graph.Failure;
import dev.graft.graph.GraftException;
import dev.graft.graph.Kind;
import dev.graft.graph.Packed;
import dev.graft.graph.Rejection;
import dev.graft.graph.Schema;
import dev.graft.graph.Slice;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Removes what a full dump no longer lists, and counts it for the guard. */
final class Pruner implements WriteScope {
  /** A label with all the rules that prune it. */
  private static final class Target {
    private final boolean edges;
    private final int label;
    private final List<Prune> prunes = new ArrayList<>();
    private long candidates;
    private long pruned;
    private boolean addressed;

    private Target(boolean edges, int label) {
      this.edges = edges;
      this.label = label;
    }
  }

  private final Rulebook rulebook;
  private final int mappingFile;
  private final List<Target> all = new ArrayList<>();
  private final Fields fields = new Fields();
  private final Slice from = new Slice();
  private final Packed pruned = new Packed();
  private Target[] targets;
  private Packed subject = pruned;
  private NodeFacts.@Nullable Ids addressedNodes;

  Pruner(Rulebook rulebook) {
    this.rulebook = rulebook;
    mappingFile = rulebook.files().size() - 1;
    for (Prune prune : rulebook.prunes()) {
      targetOf(all, prune).prunes.add(prune);
    }
    targets = select(all, false);
  }

  private static Target targetOf(List<Target> known, Prune prune) {
    for (Target target : known) {
      if (target.edges == prune.edges() && target.label == prune.label()) {
        return target;
      }
    }
    known.add(new Target(prune.edges(), prune.label()));
    return known.get(known.size() - 1);
  }

  private static Target[] select(List<Target> known, boolean edges) {
    List<Target> chosen = new ArrayList<>();
    for (Target target : known) {
      if (target.edges == edges) {
        chosen.add(target);
      }
    }
    return chosen.toArray(new Target[0]);
  }

  /** Returns whether any edge label is pruned. */
  boolean turnToEdges(NodeFacts.Ids addressed) {
    addressedNodes = addressed;
    targets = select(all, true);
    return targets.length > 0;
  }

  void begin(@Nullable Packed stored) {
    for (Target target : targets) {
      target.addressed = false;
      if (stored != null
          && stored.hasLabel(target.label)
          && selecting(target, stored, false) != null) {
        target.candidates++;
      }
    }
  }

  /** An edge is safe from pruning once addressed; a node, only under the labels of the write. */
  void addressedBy(Packed write) {
    for (Target target : targets) {
      target.addressed |= target.edges || write.hasLabel(target.label);
    }
  }

  void prune(Applier applier, boolean addressed) {
    Packed written = applier.current();
    if (written == null) {
      return;
    }
    // Every label is judged by the entity as the writes left it, not as another pruning did.
    for (Target target : targets) {
      Prune prune =
          target.addressed || !written.hasLabel(target.label) ? null : judge(target, written);
      if (prune != null && written.kind != Kind.NODE) {
        applier.begin(null);
      } else if (prune != null) {
        written = targets.length > 1 ? written.copy() : written;
        removeLabel(applier, prune, addressed);
      }
    }
  }

  private @Nullable Prune judge(Target target, Packed entity) {
    Prune unguarded = selecting(target, entity, true);
    if (unguarded != null) {
      return unguarded;
    }
    Prune guarded = selecting(target, entity, false);
    target.pruned += guarded == null ? 0 : 1;
    return guarded;
  }

  private void removeLabel(Applier applier, Prune prune, boolean addressed) {
    Packed node = applier.current();
    if (node != null) {
      pruned.set(node);
      pruned.file = mappingFile;
      pruned.line = prune.line();
      boolean open = rulebook.schema().model() == Schema.Model.OPEN;
      applier.removeLabel(pruned, prune.label(), open && addressed);
    }
  }

  private @Nullable Prune selecting(Target target, Packed entity, boolean fromOnly) {
    for (int i = 0; i < target.prunes.size(); i++) {
      Prune prune = target.prunes.get(i);
      if (prune.fromOnly() == fromOnly
          && (fromOnly ? fromAddressed(entity) : passes(prune, entity))) {
        return prune;
      }
    }
    return null;
  }

  private boolean fromAddressed(Packed edge) {
    return addressedNodes != null
        && addressedNodes.contains(from.set(edge.endpoints()).readSized(from));
  }

  private boolean passes(Prune prune, Packed entity) {
    subject = entity;
    try {
      return prune.filter() == null || prune.filter().isTrue(this);
    } catch (Rejection rejection) {
      // There is no row to reject, and to guess either way could lose data or keep stale data.
      String message =
          "prune, on " + rulebook.packer().describe(entity) + ": " + rejection.reason();
      String mapping = rulebook.files().get(mappingFile);
      throw new GraftException(new Failure(rejection.code(), message, mapping, prune.line()), null);
    }
  }

  List<PruneTally> tallies() {
    List<PruneTally> tallies = new ArrayList<>();
    for (Target target : all) {
      String label = rulebook.packer().names().text(target.label);
      tallies.add(new PruneTally(target.edges, label, target.candidates, target.pruned));
    }
    return tallies;
  }

  @Override
  public @Nullable Object stored(int name) {
    return fields.read(subject, name);
  }

  @Override
  public @Nullable Object supplied(int name) {
    throw new IllegalStateException("a mapping lets prune read only stored values");
  }

  @Override
  public @Nullable Object captured(int index) {
    return supplied(index);
  }
}
