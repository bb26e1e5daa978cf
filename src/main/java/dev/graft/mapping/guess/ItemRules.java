package dev.graft.mapping.guess;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The rules for the objects in an array of each row, which are tied to the row's node. */
final class ItemRules {
  private final Table items;
  private final NodeSet owner;
  private final Roles roles;
  private final Warnings warnings;
  private final Object each;

  ItemRules(Table items, NodeSet owner, Roles roles, Warnings warnings) {
    this.items = items;
    this.owner = owner;
    this.roles = roles;
    this.warnings = warnings;
    each = Ids.of("", Objects.requireNonNull(items.each));
  }

  void add(List<Block> nodes, List<Block> edges) {
    EdgeRule edge = new EdgeRule(items, warnings);
    edge.block.put("label", Naming.edgeLabel(items.topic)).put("each", each);
    edge.from(owner);
    NodeSet own = roles.nodes.get(items);
    Reference target = own == null ? roles.itemTarget(items) : null;
    List<Column> onEdge = new ArrayList<>();
    if (own != null) {
      onEdge.addAll(own.ids().values.repeats() ? RowHashes.varying(items, own.ids()) : List.of());
      nodes.add(sharedNodes(own, onEdge));
      edge.end("to", Reference.to(own.ids(), List.of(own)));
    } else if (target != null) {
      items.columns.stream().filter(column -> !column.equals(target.column())).forEach(onEdge::add);
      edge.end("to", target);
    } else {
      List<Object> id = Ids.parts(owner.prefix, owner.key);
      id.add(Map.of("value", Objects.requireNonNull(items.each).name()));
      id.add("$key");
      nodes.add(ownedNodes(id));
      edge.block.put("to", id);
    }
    if (!onEdge.isEmpty()) {
      edge.block.note("Keeps apart two items that name the same node.").put("rank", "$key");
    }
    edges.add(edge.finish(onEdge));
  }

  private Block sharedNodes(NodeSet own, List<Column> onEdge) {
    Block rule = new Block().put("label", own.space).put("each", each);
    own.putId(rule, warnings);
    List<Column> properties = new ArrayList<>(items.columns);
    properties.removeAll(onEdge);
    properties.remove(own.ids());
    if (!onEdge.isEmpty()) {
      rule.doubt("what differs between items with the same id is on the edge");
    }
    return rule.putUnlessEmpty("properties", new PropertyList(items, warnings).of(properties));
  }

  private Block ownedNodes(List<Object> id) {
    Block rule = new Block().put("label", Naming.nodeLabel(items.topic)).put("each", each);
    rule.doubt("these items have no id, so their place in the array is used").put("id", id);
    if (owner.hasGaps()) {
      rule.put("optional", true);
    }
    return rule.put("properties", new PropertyList(items, warnings).of(items.columns));
  }
}
