package dev.graft.write;

import dev.graft.expr.Evaluator;
import dev.graft.graph.Texts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What all the mutations of one rule or statement have in common. Safe for many threads. */
public final class WriteRule {
  final int index;
  final Mode mode;
  final Dangling dangling;
  final @Nullable Evaluator<WriteScope> when;
  final List<Assignment> assignments;
  final List<String> exclusiveLabels;
  final boolean refusesEqual;

  /** Whether it only writes what it carries, so that its bytes can often stand as they are. */
  final boolean plain;

  private final @Nullable Merge[] merges;

  private WriteRule(Builder builder) {
    index = builder.index;
    mode = builder.mode;
    dangling = builder.dangling;
    when = builder.when;
    assignments = List.copyOf(builder.assignments);
    exclusiveLabels = mode == Mode.DELETE ? List.of() : builder.exclusiveLabels;
    refusesEqual = builder.refusesEqual;
    merges = builder.merges.clone();
    plain = when == null && assignments.isEmpty() && merges.length == 0;
  }

  /**
   * Starts a rule.
   *
   * @param index its place in the run's list of rules, by which its mutations name it
   */
  public static Builder builder(int index, Mode mode) {
    return new Builder(index, mode);
  }

  public int index() {
    return index;
  }

  public Mode mode() {
    return mode;
  }

  Merge merge(int name) {
    Merge merge = name < merges.length ? merges[name] : null;
    return merge == null ? Merge.REPLACE : merge;
  }

  boolean needsEndpoints() {
    return mode != Mode.DELETE && dangling != Dangling.ALLOW;
  }

  /** Collects a rule's options. */
  public static final class Builder {
    private final int index;
    private final Mode mode;
    private final List<Assignment> assignments = new ArrayList<>();
    private Dangling dangling = Dangling.REJECT;
    private @Nullable Evaluator<WriteScope> when;
    private @Nullable Merge[] merges = {};
    private List<String> exclusiveLabels = List.of();
    private boolean refusesEqual;

    private Builder(int index, Mode mode) {
      this.index = index;
      this.mode = mode;
    }

    public Builder dangling(Dangling choice) {
      dangling = choice;
      return this;
    }

    public Builder when(Evaluator<WriteScope> condition) {
      when = condition;
      return this;
    }

    /** Adds an assignment below the earlier ones. */
    public Builder set(int name, Evaluator<WriteScope> value) {
      assignments.add(new Assignment(name, value));
      return this;
    }

    public Builder merge(int name, Merge merge) {
      if (merge != Merge.REPLACE) {
        merges = Arrays.copyOf(merges, Math.max(merges.length, name + 1));
        merges[name] = merge;
      }
      return this;
    }

    /**
     * For a node rule of an open graph whose labels are all constant and that is not {@code
     * shared}: it clashes with another such rule that has none of them.
     */
    public Builder exclusiveLabels(Collection<String> labels) {
      List<String> sorted = new ArrayList<>(labels);
      sorted.sort(Texts.BY_CODE_POINT);
      exclusiveLabels = List.copyOf(sorted);
      return this;
    }

    /** Makes an insert a {@code duplicate} even of an equal entity, as in GQL. */
    public Builder refuseEqual() {
      refusesEqual = true;
      return this;
    }

    public WriteRule build() {
      return new WriteRule(this);
    }
  }
}
