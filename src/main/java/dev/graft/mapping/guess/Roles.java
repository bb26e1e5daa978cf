package dev.graft.mapping.guess;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides which tables are nodes and which are edges, and what their columns point to. */
final class Roles {

  /** The label of nodes that only edges name. */
  private static final String IMPLIED = "Node";

  private static final int MOST_KEY_PARTS = 4;

  final Map<Table, NodeSet> nodes = new LinkedHashMap<>();
  final Map<Table, Link> links = new HashMap<>();
  final Map<Table, Keys.Key> keys = new HashMap<>();

  /** By table of edges: a set for each end whose nodes no file lists. */
  final Map<Table, List<NodeSet>> implied = new LinkedHashMap<>();

  private final List<Table> plain;
  private References references = new References(List.of());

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
      Link link =
          table.nested.isEmpty()
              ? new LinkFinder(plain, nodes.values()).of(table, keys.get(table))
              : null;
      if (link != null) {
        found.put(table, link);
        nodes.remove(table);
      }
    }
    references = new References(nodes.values());
    found.forEach(
        (table, link) ->
            links.put(table, new Link(settle(table, link.from()), settle(table, link.to()))));
  }

  private Reference settle(Table table, Reference end) {
    Reference settled = end;
    if (!nodes.values().containsAll(end.targets())) {
      settled = references.of(table, end.column(), References.Expectation.ENDPOINT);
    }
    if (settled == null || settled.targets().isEmpty()) {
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

  /** Edges cannot name a generated id, so a narrow table is identified by all its columns. */
  private NodeSet keyless(Table table) {
    boolean composite =
        table.columns.size() <= MOST_KEY_PARTS
            && table.columns.stream().allMatch(table::isFull)
            && table.columns.stream().allMatch(Column::fitsInId)
            && !(table.nested.isEmpty() && foreignKeys(table).isEmpty());
    return new NodeSet(table, composite ? table.columns : List.of(), Naming.nodeLabel(table.topic));
  }

  /** Items are nodes of their own unless they only stand for those of another table. */
  private void addNested(Table nested, Keys.@Nullable Key key) {
    Reference target = itemTarget(nested);
    boolean ownId =
        target == null
            || (key != null
                && key.reason() == Keys.Reason.NAMED_AS_THE_ID
                && !target.column().equals(key.column()));
    if (ownId) {
      addKeyed(nested, key);
    }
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
