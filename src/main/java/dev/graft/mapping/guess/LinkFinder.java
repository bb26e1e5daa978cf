package dev.graft.mapping.guess;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides whether a table lists edges, and between which of its columns. */
final class LinkFinder {
  /** So much of a role's name is in the name of a file about it: "follower" and "follows". */
  private static final int STEM_LETTERS = 4;

  private final List<Table> plain;
  private final List<NodeSet> nodes;
  private final References references;

  LinkFinder(List<Table> plain, Collection<NodeSet> nodes) {
    this.plain = plain;
    this.nodes = List.copyOf(nodes);
    references = new References(nodes);
  }

  /** Null if its rows are nodes. */
  @Nullable Link of(Table table, Keys.@Nullable Key key) {
    boolean hasId = key != null && key.isNamed();
    Link named = namedLink(table, hasId);
    if (named != null) {
      return named;
    }
    List<Reference> ends = new ArrayList<>();
    for (Column column : table.columns) {
      boolean leads = key == null || (!hasId && table.columns.indexOf(column) < 2);
      Reference end =
          references.of(
              table, column, leads ? References.Expectation.LINK : References.Expectation.PROPERTY);
      if (end != null && end.targets().stream().noneMatch(set -> set.table.equals(table))) {
        ends.add(end);
      }
    }
    List<Reference> all = List.copyOf(ends);
    boolean lacksNodes = ends.removeIf(end -> isOtherKind(table, end, all));
    if (ends.size() < 2 || (lacksNodes && ends.stream().filter(Reference::named).count() < 2)) {
      return key == null || !table.hasNames() ? bareList(table, ends) : null;
    }
    Link link = bestPair(ends);
    boolean keyIsEnd = key != null && ends.stream().anyMatch(e -> e.column().equals(key.column()));
    boolean ownId = key != null && key.reason() != Keys.Reason.UNIQUE && !keyIsEnd;
    boolean strongId = key != null && key.reason() == Keys.Reason.NAMED_AS_THE_ID;
    return (ownId || strongId) && !isCalledAfter(table, link) ? null : link;
  }

  /** In "user_id, movie_id" the users' numbers are ids of movies only by chance. */
  private static boolean isOtherKind(Table table, Reference end, List<Reference> ends) {
    List<String> words = end.column().words();
    if (end.named() || !end.column().holdsWholeNumbers() || !Naming.endsLikeId(words)) {
      return false;
    }
    String stem = words.get(0).substring(0, Math.min(STEM_LETTERS, words.get(0).length()));
    return !String.join("", table.topic).contains(stem)
        && References.isOwnKind(words)
        && ends.stream()
            .skip(ends.indexOf(end))
            .anyMatch(later -> later.named() && later.space().equals(end.space()));
  }

  private @Nullable Link namedLink(Table table, boolean hasId) {
    if (hasId && isMentioned(table)) {
      return null;
    }
    Link unresolved = null;
    for (List<Column> pair : Endpoints.named(table)) {
      Link link = new Link(endpoint(table, pair.get(0)), endpoint(table, pair.get(1)));
      if (!link.from().targets().isEmpty() && !link.to().targets().isEmpty()) {
        return link;
      }
      boolean plainlyNamed = Naming.withoutId(pair.get(0).words()).size() == 1;
      if (unresolved == null && (plainlyNamed || !hasId)) {
        unresolved = link;
      }
    }
    return unresolved;
  }

  private Reference endpoint(Table table, Column column) {
    List<NodeSet> others = nodes.stream().filter(set -> !set.table.equals(table)).toList();
    Reference found = new References(others).of(table, column, References.Expectation.ENDPOINT);
    return found != null ? found : Reference.to(column, List.of());
  }

  /** Whether a column of another table is called after this one. */
  private boolean isMentioned(Table table) {
    String topic = Naming.gist(table.topic);
    return plain.stream()
        .filter(other -> !other.equals(table))
        .flatMap(other -> other.columns.stream())
        .anyMatch(column -> Naming.gist(Naming.withoutId(column.words())).equals(topic));
  }

  private static boolean isCalledAfter(Table table, Link link) {
    String topic = String.join("", table.topic);
    return Stream.of(link.from(), link.to())
        .allMatch(end -> topic.contains(end.space().toLowerCase(Locale.ROOT)));
  }

  /** Two ends in one space if there are such, else the first two, named ones before others. */
  private static Link bestPair(List<Reference> all) {
    List<Reference> named = all.stream().filter(Reference::named).toList();
    List<Reference> ends = named.size() >= 2 ? named : all;
    for (int second = 1; second < ends.size(); second++) {
      for (Reference first : ends.subList(0, second)) {
        if (isAlike(first, ends.get(second))) {
          return new Link(first, ends.get(second));
        }
      }
    }
    return new Link(ends.get(0), ends.get(1));
  }

  /** Small numbers such as a rating lie among the ids too, but there are far fewer of them. */
  private static boolean isAlike(Reference one, Reference other) {
    long first = one.column().values.distinct();
    long second = other.column().values.distinct();
    return one.space().equals(other.space())
        && (!one.column().holdsWholeNumbers()
            || Math.max(first, second) <= 2 * Math.min(first, second));
  }

  /** Edges whose nodes no file lists, at one end or both: two id columns, or two alike ones. */
  private static @Nullable Link bareList(Table table, List<Reference> known) {
    List<Column> ends = table.columns.stream().limit(2).filter(Column::mayHoldIds).toList();
    if (ends.size() < 2) {
      return null;
    }
    boolean named = ends.stream().allMatch(column -> column.words().contains("id"));
    boolean alike =
        table.columns.size() <= 3 && ends.get(1).values.shareIn(List.of(ends.get(0).values)) >= 0.5;
    return named || (alike && known.isEmpty())
        ? new Link(knownOrNew(ends.get(0), known), knownOrNew(ends.get(1), known))
        : null;
  }

  private static Reference knownOrNew(Column column, List<Reference> known) {
    return known.stream()
        .filter(end -> end.column().equals(column))
        .findAny()
        .orElse(Reference.to(column, List.of()));
  }
}
