package dev.graft.mapping.guess;

import dev.graft.graph.Texts;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The nodes that one rule writes. */
final class NodeSet {
  final Table table;

  /** The columns of the id; none if it is generated. */
  final List<Column> key;

  /** Sets in one space share their ids on purpose. */
  final String space;

  String prefix = "";

  /** Whether a column holds ids of this and other spaces, so that no prefix would fit it. */
  boolean bare;

  NodeSet(Table table, List<Column> key, String space) {
    this.table = table;
    this.key = key;
    this.space = space;
  }

  boolean hasSimpleKey() {
    return key.size() == 1;
  }

  Column ids() {
    return key.get(0);
  }

  Object id() {
    return Ids.of(prefix, key);
  }

  /** Whether some row lacks a part of the id. */
  boolean hasGaps() {
    return !key.stream().allMatch(table::isFull);
  }

  void putId(Block rule, Warnings warnings) {
    String file = table.fileName();
    if (hasSimpleKey() && table.each == null && ids().values.repeats()) {
      String column = Texts.quote(ids().name());
      warnings.add(rule, file, "some rows have the same " + column + "; the last one wins");
    }
    rule.put("id", id());
    if (hasGaps()) {
      warnings.add(rule, file, "some rows have no id, and are skipped");
      rule.put("optional", true);
    }
  }

  /** Gives a prefix to each space in which an id could be taken for one of another. */
  static void separate(List<NodeSet> sets) {
    Set<String> taken = new HashSet<>();
    Map<String, String> prefixes = new HashMap<>();
    for (NodeSet set : sets) {
      if (!set.bare && !set.space.isEmpty() && sets.stream().anyMatch(set::mayClashWith)) {
        prefixes.computeIfAbsent(
            set.space, space -> Naming.unique(space.toLowerCase(Locale.ROOT), taken));
      }
    }
    sets.forEach(set -> set.prefix = prefixes.getOrDefault(set.space, ""));
  }

  private boolean mayClashWith(NodeSet other) {
    if (space.equals(other.space) || key.isEmpty() || other.key.isEmpty()) {
      return false;
    }
    if (!hasSimpleKey() || !other.hasSimpleKey()) {
      return !hasSimpleKey();
    }
    NumberEvidence mine = ids().types.numbers;
    NumberEvidence theirs = other.ids().types.numbers;
    if (ids().types.isInt() && other.ids().types.isInt()) {
      return mine.least <= theirs.greatest && theirs.least <= mine.greatest;
    }
    return mayShareIdsWith(other);
  }

  boolean mayShareIdsWith(NodeSet other) {
    ValueSet mine = ids().values;
    ValueSet theirs = other.ids().values;
    return !mine.isWhole() || !theirs.isWhole() || mine.shareIn(List.of(theirs)) > 0;
  }
}
