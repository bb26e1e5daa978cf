package dev.graft.mapping.guess;

import java.util.List;

/**
 * A column that holds the ids of nodes.
 *
 * @param targets the sets that it points into, all with one prefix; none if no file has its nodes
 * @param named whether its name says so too
 * @param rivals other spaces whose ids fit about as well
 */
record Reference(Column column, List<NodeSet> targets, boolean named, List<String> rivals) {
  static Reference to(Column column, List<NodeSet> targets) {
    return new Reference(column, targets, true, List.of());
  }

  String space() {
    return targets.isEmpty() ? "" : targets.get(0).space;
  }

  String prefix() {
    return targets.isEmpty() ? "" : targets.get(0).prefix;
  }

  /** The share of its distinct values that are ids of the targets; NaN if that is not known. */
  double share() {
    return column.values.shareIn(targets.stream().map(set -> set.ids().values).toList());
  }

  boolean isKnownExactly() {
    return column.isKnownExactly()
        && targets.stream().allMatch(set -> set.hasSimpleKey() && set.ids().isKnownExactly());
  }
}
