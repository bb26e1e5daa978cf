package dev.graft.mapping.guess;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides which tables are nodes and which are edges, and what their columns point to. */
final class Roles {
  /** The two ends of the edges that a table lists. */
  record Link(Reference from, Reference to) {}

  /** The label of nodes that only edges name. */
  static final String IMPLIED = "Node";

  private static final int MOST_KEY_PARTS = 4;

  final Map<Table, NodeSet> nodes = new LinkedHashMap<>();
  final Map<Table, Link> links = new HashMap<>();
  final Map<Table, Keys.Key> keys = new HashMap<>();

  /** By table of edges: a set for each end whose nodes no file lists. */
  final Map<Table, List<NodeSet>> implied = new LinkedHashMap<>();

  private final List<Table> plain;
  private References references;

  Roles(List<Table> tables) {
    plain = tables.stream().filter(table -> !table.isMarked()).toList();
    Keys chooser = new Keys(tables);
    for (Table table : tables) {
      if (table.isMarked()) {
        addMarked(table);
      } else {
        addKeyed(table, chooser.of(table));
      }
    }
    references = new References(nodes.values());
    findLinks();
    for (Table table : plain) {
      if (!links.containsKey(table)) {
        nodes.computeIfAbsent(table, this::keyless);
        table.nested.forEach(nested -> addNested(nested, chooser.of(nested)));
      }
    }
    references = new References(nodes.values());
    NodeSet.separate(
        Stream.concat(nodes.values().stream(), implied.values().stream().flatMap(List::stream))
            .toList());
  }

  private void addMarked(Table table) {
    List<Column> ids = table.columns(Heading.Role.ID);
    if (!MarkedRules.listsEdges(table)) {
      nodes.put(table, new NodeSet(table, ids, ids.get(0).heading.space()));
    }
  }

  private void addKeyed(Table table, Keys.@Nullable Key key) {
    if (key != null) {
      keys.put(table, key);
      nodes.put(table, new NodeSet(table, List.of(key.column()), Naming.nodeLabel(table.topic)));
    }
  }

  /** Tables that turn out to be edges stop being targets, so the ends are settled only after. */
  private void findLinks() {
    Map<Table, Link> found = new LinkedHashMap<>();
    for (Table table : plain) {
      Link link = table.nested.isEmpty() ? link(table) : null;
      if (link != null) {
        found.put(table, link);
        nodes.remove(table);
        references = new References(nodes.values());
      }
    }
    found.forEach(
        (table, link) ->
            links.put(table, new Link(settle(table, link.from), settle(table, link.to))));
  }

  private Reference settle(Table table, Reference end) {
    Reference settled = end;
    if (!nodes.values().containsAll(end.targets()) || end.targets().isEmpty()) {
      settled = references.of(table, end.column(), References.Expectation.ENDPOINT);
    }
    if (settled == null) {
      NodeSet set = new NodeSet(table, List.of(end.column()), impliedLabel(table, end.column()));
      implied.computeIfAbsent(table, key -> new ArrayList<>()).add(set);
      return Reference.to(end.column(), List.of(set));
    }
    if (settled.targets().stream().map(set -> set.space).distinct().count() > 1) {
      settled.targets().forEach(set -> set.bare = true);
    }
    return settled;
  }

  private static String impliedLabel(Table table, Column end) {
    List<String> about = Naming.withoutId(end.words());
    boolean telling = Endpoints.named(table).isEmpty() && table.hasNames() && !about.isEmpty();
    return telling && Naming.endsLikeId(end.words()) ? Naming.nodeLabel(about) : IMPLIED;
  }

  private @Nullable Link link(Table table) {
    Keys.Key key = keys.get(table);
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
    if (ends.size() < 2) {
      return key == null ? bareList(table) : null;
    }
    Link link = bestPair(ends);
    boolean keyIsEnd = key != null && ends.stream().anyMatch(e -> e.column().equals(key.column()));
    boolean ownId = key != null && key.reason() != Keys.Reason.UNIQUE && !keyIsEnd;
    boolean strongId = key != null && key.reason() == Keys.Reason.NAMED_AS_THE_ID;
    return (ownId || strongId) && !isCalledAfter(table, link) ? null : link;
  }

  private @Nullable Link namedLink(Table table, boolean hasId) {
    Link best = null;
    for (List<Column> pair :
        hasId && isMentioned(table) ? List.<List<Column>>of() : Endpoints.named(table)) {
      Link link = new Link(endpoint(table, pair.get(0)), endpoint(table, pair.get(1)));
      boolean ownRows =
          hasId && link.from.targets().stream().anyMatch(set -> set.table.equals(table));
      if (!link.from.targets().isEmpty() && !link.to.targets().isEmpty() && !ownRows) {
        return link;
      }
      best = best == null ? link : best;
    }
    return best;
  }

  private Reference endpoint(Table table, Column column) {
    List<NodeSet> others = nodes.values().stream().filter(set -> !set.table.equals(table)).toList();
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
    return Stream.of(link.from, link.to)
        .allMatch(end -> topic.contains(end.space().toLowerCase(Locale.ROOT)));
  }

  /** Two ends in one space if there are such, else the first two, named ones before others. */
  private static Link bestPair(List<Reference> all) {
    List<Reference> named = all.stream().filter(Reference::named).toList();
    List<Reference> ends = named.size() >= 2 ? named : all;
    for (int second = 1; second < ends.size(); second++) {
      for (Reference first : ends.subList(0, second)) {
        boolean numbers = first.column().holdsWholeNumbers() && second == ends.size() - 1;
        if (first.space().equals(ends.get(second).space())
            && (ends.size() == 2 || !numbers || isAlike(first, ends.get(second)))) {
          return new Link(first, ends.get(second));
        }
      }
    }
    return new Link(ends.get(0), ends.get(1));
  }

  private static boolean isAlike(Reference one, Reference other) {
    long first = one.column().values.distinct();
    long second = other.column().values.distinct();
    return Math.max(first, second) <= 2 * Math.min(first, second);
  }

  /** A list of edges with no file of nodes: it starts with two id columns, or two alike ones. */
  private static @Nullable Link bareList(Table table) {
    List<Column> ends = table.columns.stream().limit(2).filter(Column::mayHoldIds).toList();
    if (ends.size() < 2) {
      return null;
    }
    boolean named = ends.stream().allMatch(column -> column.words().contains("id"));
    boolean alike =
        table.columns.size() <= 3 && ends.get(1).values.shareIn(List.of(ends.get(0).values)) >= 0.5;
    return named || alike
        ? new Link(Reference.to(ends.get(0), List.of()), Reference.to(ends.get(1), List.of()))
        : null;
  }

  /** Edges cannot name a generated id, so a narrow table is identified by all its columns. */
  private NodeSet keyless(Table table) {
    boolean composite =
        table.columns.size() <= MOST_KEY_PARTS
            && table.columns.stream().allMatch(table::isFull)
            && table.columns.stream().allMatch(Column::fitsInId)
            && !(table.nested.isEmpty() && foreignKeys(table).isEmpty());
    return new NodeSet(table, composite ? table.columns : List.of(), Naming.nodeLabel(table.topic));
  }

  private void addNested(Table nested, Keys.@Nullable Key key) {
    boolean ownId = key != null && key.reason() == Keys.Reason.NAMED_AS_THE_ID;
    if (key != null && itemTarget(nested) == null || (ownId && !pointsElsewhere(nested, key))) {
      addKeyed(nested, key);
    }
  }

  private boolean pointsElsewhere(Table nested, Keys.@Nullable Key key) {
    Reference target = itemTarget(nested);
    return key != null && target != null && target.column().equals(key.column());
  }

  /** The nodes that the items of an array stand for, if another table lists them. */
  @Nullable Reference itemTarget(Table nested) {
    List<Reference> found = foreignKeys(nested);
    return found.isEmpty() ? null : found.get(0);
  }

  /** The columns, and arrays of single values, that point to nodes. */
  List<Reference> foreignKeys(Table table) {
    Keys.Key key = keys.get(table);
    List<Reference> found = new ArrayList<>();
    for (Column column : table.columns) {
      Column items = table.each == null ? column.onlyItems() : null;
      Reference reference =
          references.of(table, items != null ? items : column, References.Expectation.PROPERTY);
      if (reference != null && (key == null || !key.column().equals(column) || reference.named())) {
        found.add(reference);
      }
    }
    return found;
  }
}
