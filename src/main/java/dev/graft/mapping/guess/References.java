package dev.graft.mapping.guess;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds which nodes a column points to, by its name and by the values that it holds. */
final class References {
  /** The share of a column's values that must be ids, with and without a name that says so. */
  private static final double WITH_NAME = 0.5;

  static final double WITHOUT_NAME = 0.9;

  /** Small numbers are ids of any table by chance, unless they cover this much of it. */
  private static final double COVERAGE = 0.2;

  private static final long LARGE_NUMBER = 100_000;
  private static final Set<String> POINTER_WORDS =
      Set.of("id", "ids", "ref", "fk", "by", "to", "parent", "manager", "boss", "owner", "author");

  private final Map<String, List<NodeSet>> spaces = new LinkedHashMap<>();

  References(Collection<NodeSet> sets) {
    for (NodeSet set : sets) {
      if (set.hasSimpleKey()) {
        spaces.computeIfAbsent(set.space, space -> new ArrayList<>()).add(set);
      }
    }
  }

  /** How much it takes to believe that a column with no telling name holds ids. */
  enum Expectation {
    PROPERTY,
    /** Its table has no id of its own. */
    LINK,
    /** It is called "from" or the like. */
    ENDPOINT
  }

  @Nullable Reference of(Table table, Column column, Expectation expectation) {
    if (!column.mayHoldIds()) {
      return null;
    }
    List<Reference> fitting = new ArrayList<>();
    for (List<NodeSet> sets : spaces.values()) {
      boolean isOwnKey = sets.stream().anyMatch(set -> set.ids().equals(column));
      Reference candidate =
          new Reference(column, sets, mention(table, column, sets) > 0, List.of());
      if (!isOwnKey && fits(table, candidate, expectation)) {
        fitting.add(candidate);
      }
    }
    fitting.sort(
        Comparator.<Reference>comparingInt(each -> -mention(table, column, each.targets()))
            .thenComparingDouble(each -> -each.share())
            .thenComparing(each -> !isInTopic(table, each))
            .thenComparingDouble(each -> -coverage(each)));
    Reference best = fitting.isEmpty() ? null : fitting.get(0);
    if (expectation == Expectation.ENDPOINT && (best == null || best.share() < 1)) {
      Reference spread = spread(column);
      if (spread != null && (best == null || (!best.named() && spread.share() > best.share()))) {
        return spread;
      }
    }
    if (best == null || best.named()) {
      return best;
    }
    List<String> rivals = fitting.stream().skip(1).map(Reference::space).toList();
    return new Reference(column, best.targets(), false, rivals);
  }

  private static boolean isInTopic(Table table, Reference reference) {
    return String.join("", table.topic).contains(reference.space().toLowerCase(Locale.ROOT));
  }

  /** A reference into several sets that have no id in common. */
  private @Nullable Reference spread(Column column) {
    List<NodeSet> targets = new ArrayList<>();
    for (NodeSet set : spaces.values().stream().flatMap(List::stream).toList()) {
      boolean holds = !set.ids().equals(column) && Reference.to(column, List.of(set)).share() > 0;
      if (holds && targets.stream().anyMatch(set::mayShareIdsWith)) {
        return null;
      }
      if (holds) {
        targets.add(set);
      }
    }
    Reference spread = Reference.to(column, targets);
    return targets.size() > 1 && spread.share() >= WITH_NAME ? spread : null;
  }

  /** 2 if the column is called after these nodes, 1 if its name ends with theirs, else 0. */
  private static int mention(Table table, Column column, List<NodeSet> sets) {
    // In an array's items, a plain "id" is called after the array.
    boolean itemId = table.each != null && Naming.withoutId(column.words()).isEmpty();
    List<String> words = itemId ? table.topic : column.words();
    // A repeated heading has a number at its end.
    boolean numbered = words.size() > 1 && words.get(words.size() - 1).matches("\\d+");
    words = numbered ? words.subList(0, words.size() - 1) : words;
    List<String> about = Naming.withoutId(words);
    NodeSet set = sets.get(0);
    String space = Naming.gist(Naming.words(set.space));
    boolean telling = words.size() > 1 || (itemId && !column.words().contains("id"));
    boolean sameName = telling && column.words().equals(set.ids().words());
    if (sameName || Naming.gist(about).equals(space) || Naming.gist(words).equals(space + "id")) {
      return 2;
    }
    for (int i = 1; i < about.size(); i++) {
      if (Naming.gist(about.subList(i, about.size())).equals(space)) {
        return 1;
      }
    }
    return 0;
  }

  private static boolean fits(Table table, Reference candidate, Expectation expectation) {
    Column column = candidate.column();
    double share = candidate.share();
    if (candidate.named() || expectation == Expectation.ENDPOINT) {
      return Double.isNaN(share) || share >= WITH_NAME;
    }
    boolean ownTable = candidate.targets().stream().anyMatch(set -> set.table.equals(table));
    // A column as unique as the id, in the same table, is more often a second spelling of it.
    boolean twin = ownTable && !column.values.repeats() && !column.name().equals(Column.ITEM);
    List<String> words = column.words();
    boolean pointer = !words.isEmpty() && POINTER_WORDS.contains(words.get(words.size() - 1));
    if (Double.isNaN(share) || share < WITHOUT_NAME || (twin && !pointer)) {
      return false;
    }
    if (!column.holdsWholeNumbers() || column.types.numbers.least >= LARGE_NUMBER) {
      return pointer || column.values.distinct() > 1;
    }
    return pointer
        ? expectation == Expectation.LINK || !isOwnKind(words) || ownTable
        : expectation == Expectation.LINK && coverage(candidate) >= COVERAGE;
  }

  /** Whether a name such as "store_id" speaks of a kind of thing, rather than of a role. */
  static boolean isOwnKind(List<String> words) {
    List<String> about = Naming.withoutId(words);
    return about.isEmpty() || !POINTER_WORDS.contains(about.get(about.size() - 1));
  }

  private static double coverage(Reference reference) {
    long ids = reference.targets().stream().mapToLong(set -> set.ids().values.distinct()).sum();
    return (double) reference.column().values.distinct() / Math.max(1, ids);
  }
}
