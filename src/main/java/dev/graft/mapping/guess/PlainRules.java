package dev.graft.mapping.guess;

import dev.graft.graph.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rules for a table whose header declares nothing. */
final class PlainRules {
  private static final Set<String> VAGUE_TOPICS =
      Set.of(
          "node", "vertex", "entity", "edge", "link", "relationship", "relation", "rel", "triple");
  private static final Set<String> LABEL_NAMES =
      Set.of("label", "type", "kind", "relation", "relationship", "predicate");
  private static final int MOST_LABELS = 100;

  private final Table table;
  private final Roles roles;
  private final Warnings warnings;
  private final List<Block> nodes = new ArrayList<>();
  private final List<Block> edges = new ArrayList<>();

  PlainRules(Table table, Roles roles, Warnings warnings) {
    this.table = table;
    this.roles = roles;
    this.warnings = warnings;
  }

  void addTo(Block source) {
    Link link = roles.links.get(table);
    if (link != null) {
      addLink(link);
    } else {
      addNodes(Objects.requireNonNull(roles.nodes.get(table)));
    }
    source.putUnlessEmpty("nodes", nodes).putUnlessEmpty("edges", edges);
  }

  private void addNodes(NodeSet set) {
    Block rule = new Block();
    nodes.add(rule);
    List<Column> properties = new ArrayList<>(table.columns);
    Column label = labelColumn(set.key, table.rows / 2);
    rule.put("label", label == null ? set.space : Map.of("column", label.name()));
    properties.remove(label);
    Keys.Key key = roles.keys.get(table);
    if (key == null) {
      rule.doubt("no column tells the rows apart, so equal rows are one node");
    } else if (!key.isNamed()) {
      rule.doubt("taken for the id because every row has its own value");
    }
    set.putId(rule, warnings);
    if (key != null && key.reason() == Keys.Reason.NAMED_AS_THE_ID) {
      properties.remove(key.column());
    }
    if (set.key.isEmpty()) {
      table.nested.forEach(nested -> properties.add(Objects.requireNonNull(nested.each)));
      for (Reference reference : roles.foreignKeys(table)) {
        rule.doubt(
            "%s points to %s; an edge for it needs an id here that is not generated"
                .formatted(Texts.quote(reference.column().heading.name()), reference.space()));
      }
    } else {
      roles.foreignKeys(table).forEach(reference -> addForeignKey(set, reference, properties));
      table.nested.forEach(nested -> new ItemRules(nested, set, roles, warnings).add(nodes, edges));
    }
    rule.putUnlessEmpty("properties", new PropertyList(table, warnings).of(properties));
  }

  private void addForeignKey(NodeSet own, Reference reference, List<Column> properties) {
    Column column = reference.column();
    EdgeRule rule = new EdgeRule(table, warnings);
    rule.block.put("label", Naming.edgeLabel(Naming.withoutId(column.words())));
    Column holder =
        table.columns.stream().filter(each -> column.equals(each.items)).findAny().orElse(column);
    if (!holder.equals(column)) {
      rule.block.put("each", Ids.of("", holder));
    }
    edges.add(rule.from(own).end("to", reference).finish(List.of()));
    // A key that may name no node stays a property too, so that nothing is lost.
    if (reference.named() && reference.share() == 1 && reference.isKnownExactly()) {
      properties.remove(holder);
    }
  }

  private void addLink(Link link) {
    for (NodeSet set : roles.implied.getOrDefault(table, List.of())) {
      Block rule = new Block().doubt("no file lists these nodes, so the edges' ends make them");
      rule.put("label", set.space).put("id", set.id());
      nodes.add(table.isFull(set.ids()) ? rule : rule.put("optional", true));
    }
    List<Column> identity = new ArrayList<>(List.of(link.from().column(), link.to().column()));
    EdgeRule rule = new EdgeRule(table, warnings);
    Column label = labelColumn(identity, MOST_LABELS);
    if (!identity.stream().allMatch(table::isFull)) {
      warnings.add(
          rule.block,
          table.fileName(),
          "some rows lack an end, and give no edge; if they are nodes, add a rule for them with 'where'");
    }
    String name = rule.labelBetween(link.from(), link.to());
    rule.block.put("label", label == null ? name : Map.of("column", label.name()));
    rule.end("from", link.from()).end("to", link.to());
    if (label != null) {
      identity.add(label);
    }
    List<Column> properties = new ArrayList<>(table.columns);
    properties.removeAll(identity);
    Keys.Key key = roles.keys.get(table);
    Column id = key != null && key.isNamed() ? key.column() : null;
    if (id != null && properties.contains(id) && table.isFull(id) && !id.values.repeats()) {
      String prefix = roles.links.size() > 1 ? String.join("_", table.topic) : "";
      rule.block.put("id", Ids.of(prefix, id));
      properties.remove(id);
    } else {
      rule.keepParallel(identity, properties);
    }
    edges.add(rule.finish(properties));
  }

  /** In a file called "nodes" or "edges", the column that says what each row is. */
  private @Nullable Column labelColumn(List<Column> used, long mostDistinct) {
    List<String> topic = table.topic;
    if (topic.isEmpty()
        || !VAGUE_TOPICS.contains(Naming.gist(topic.subList(topic.size() - 1, topic.size())))) {
      return null;
    }
    return table.columns.stream()
        .filter(column -> LABEL_NAMES.contains(String.join("", column.words())))
        .filter(column -> column.mayHoldIds() && table.isFull(column) && !used.contains(column))
        .filter(column -> column.values.distinct() <= Math.min(mostDistinct, MOST_LABELS))
        .findFirst()
        .orElse(null);
  }
}
