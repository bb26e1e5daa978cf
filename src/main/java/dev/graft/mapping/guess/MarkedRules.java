package dev.graft.mapping.guess;

import dev.graft.graph.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The rules for a table with a neo4j-admin, Gremlin or Neptune header. */
final class MarkedRules {
  private final Table table;
  private final Roles roles;
  private final Warnings warnings;

  MarkedRules(Table table, Roles roles, Warnings warnings) {
    this.table = table;
    this.roles = roles;
    this.warnings = warnings;
  }

  static boolean listsEdges(Table table) {
    return !table.columns(Heading.Role.FROM).isEmpty() && !table.columns(Heading.Role.TO).isEmpty();
  }

  void addTo(Block source) {
    NodeSet set = roles.nodes.get(table);
    source.put(set == null ? "edges" : "nodes", List.of(set == null ? edges() : nodes(set)));
  }

  private Block nodes(NodeSet set) {
    Block rule = new Block();
    List<Object> labels = new ArrayList<>();
    for (Column column : table.columns(Heading.Role.LABEL)) {
      labels.add(Block.inline("column", column.name(), "split", Heading.LIST_SEPARATOR));
    }
    if (labels.isEmpty()) {
      rule.doubt("the header has no label column");
      labels.add(set.space.isEmpty() ? Naming.nodeLabel(table.topic) : set.space);
    }
    rule.put("label", labels.size() == 1 ? labels.get(0) : labels);
    for (Column id : set.key) {
      if (id.name().endsWith("}")) {
        String text = "the options in " + Texts.quote(id.name()) + " are not carried over";
        warnings.add(rule, table.fileName(), text);
      }
    }
    set.putId(rule, warnings);
    if (inSpace(set.space).stream().anyMatch(o -> !o.equals(set) && o.mayShareIdsWith(set))) {
      rule.note("Other files may list the same nodes.").put("shared", true);
    }
    return rule.putUnlessEmpty("properties", new PropertyList(table, warnings).of(properties()));
  }

  private Block edges() {
    List<Column> from = table.columns(Heading.Role.FROM);
    List<Column> to = table.columns(Heading.Role.TO);
    List<Column> identity = new ArrayList<>(from);
    identity.addAll(to);
    Reference start = reference(from.get(0));
    Reference end = reference(to.get(0));
    EdgeRule rule = new EdgeRule(table, warnings);
    List<Column> labels = table.columns(Heading.Role.LABEL);
    if (labels.isEmpty()) {
      rule.block.doubt("the header has no type column");
      rule.block.put("label", rule.labelBetween(start, end));
    } else {
      rule.block.put("label", Map.of("column", labels.get(0).name()));
      rule.needs(labels.get(0));
      identity.add(labels.get(0));
    }
    rule.end("from", start, from).end("to", end, to);
    List<Column> ids = table.columns(Heading.Role.ID);
    if (!ids.isEmpty() && table.isFull(ids.get(0))) {
      rule.block.put("id", Ids.of("", ids.get(0)));
    } else {
      rule.keepParallel(identity, properties());
    }
    return rule.finish(properties());
  }

  private Reference reference(Column end) {
    return Reference.to(end, inSpace(end.heading.space()));
  }

  private List<NodeSet> inSpace(String space) {
    return roles.nodes.values().stream().filter(set -> set.space.equals(space)).toList();
  }

  /** An id column with a name, such as "isbn:ID", is a property too. */
  private List<Column> properties() {
    return table.columns.stream()
        .filter(
            column ->
                column.heading.role() == Heading.Role.PROPERTY
                    || (column.heading.role() == Heading.Role.ID
                        && !column.heading.name().isEmpty()))
        .toList();
  }
}
