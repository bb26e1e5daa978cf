package dev.graft.mapping;

import dev.graft.graph.Texts;
import dev.graft.mapping.Formula.Reach;
import dev.graft.mapping.ValueSpec.Column;
import dev.graft.write.Dangling;
import dev.graft.write.Merge;
import dev.graft.write.Mode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the rules of one mapping, and checks all of them that needs no schema. */
final class RuleReader {
  private static final List<String> COMMON_KEYS =
      List.of(
          "label",
          "id",
          "properties",
          "mode",
          "optional",
          "where",
          "each",
          "when",
          "set",
          "once",
          "prune",
          "nulls");
  private static final List<String> EDGE_ONLY_KEYS = List.of("from", "to", "rank", "dangling");
  static final List<String> NODE_KEYS = withCommonKeys(List.of("shared"));
  static final List<String> EDGE_KEYS = withCommonKeys(EDGE_ONLY_KEYS);

  private final Map<String, Integer> onceLines = new HashMap<>();

  private static List<String> withCommonKeys(List<String> own) {
    List<String> keys = new ArrayList<>(COMMON_KEYS);
    keys.addAll(own);
    return List.copyOf(keys);
  }

  Rule read(Setting setting, boolean edge) {
    Section keys = open(setting, edge);
    Mode mode = keys.oneOf("mode", Mode.values(), Mode.UPSERT);
    checkKeysSuit(keys, mode);
    Rule.Target target = edge ? edgeTarget(keys, mode) : nodeTarget(keys);
    List<PropertySpec> properties = new ArrayList<>();
    PropertySpec rest = null;
    for (PropertySpec property : PropertySpec.readAll(keys, mode)) {
      if (property.isRest()) {
        rest = property;
      } else {
        properties.add(property);
      }
    }
    List<Formula> set = new ArrayList<>();
    for (Setting assignment : keys.members("set")) {
      set.add(Formula.read(assignment, Reach.WRITE));
    }
    Setting each = keys.get("each");
    Rule rule =
        new Rule(
            keys.place(),
            target,
            mode,
            keys.flag("optional"),
            condition(keys.get("where"), Reach.ROW),
            each == null ? null : ItemsSpec.read(each),
            properties,
            rest,
            condition(keys.get("when"), Reach.WRITE),
            set,
            once(keys.get("once")),
            prune(keys.get("prune"), target, mode),
            keys.oneOf("dangling", Dangling.values(), Dangling.REJECT),
            keys.flag("shared"));
    checkItemsHaveEach(rule);
    if (!keys.has("once")) {
      checkRepeatable(rule);
    }
    return rule;
  }

  private static Section open(Setting rule, boolean edge) {
    for (Setting member : rule.members()) {
      if (!edge && EDGE_ONLY_KEYS.contains(member.key())) {
        throw member.mistake("is a key of edge rules, but this rule is under 'nodes'");
      }
      if (edge && member.key().equals("shared")) {
        throw member.mistake("is a key of node rules, but this rule is under 'edges'");
      }
    }
    return new Section(rule, edge ? "an edge rule" : "a node rule", edge ? EDGE_KEYS : NODE_KEYS);
  }

  private static void checkKeysSuit(Section keys, Mode mode) {
    if (mode == Mode.INSERT || mode == Mode.INSERT_IF_ABSENT) {
      keys.refuse(
          "when",
          "is tested on an entity that is there, which an insert never changes;"
              + " filter rows with 'where'");
    }
    if (mode != Mode.UPSERT && mode != Mode.UPDATE) {
      keys.refuse(
          "set", "works only in the modes upsert and update; give a property an 'expr' instead");
    }
  }

  private static Rule.Target nodeTarget(Section keys) {
    Setting id =
        keys.need("id", "name its column, or derive one from the row with id: {generate: true}");
    LabelSpec labels = LabelSpec.read(keys.get("label"), keys.place());
    return new Rule.Target(false, labels, IdSpec.read(id), null, null, null);
  }

  private static Rule.Target edgeTarget(Section keys, Mode mode) {
    IdSpec id = idIn(keys, "id");
    if (id != null) {
      keys.refuse("rank", "cannot go with 'id': an edge with an id is identified by that alone");
    }
    // Without an id, a delete may still name its edge by the graph's edgeKey.
    boolean byIdAlone =
        mode == Mode.DELETE
            && (id == null ? !keys.has("from") && !keys.has("to") : !id.generated());
    if (!byIdAlone) {
      keys.need("label", "a name, or {column: NAME}");
      keys.need("from", "the id of the node where it starts");
      keys.need("to", "the id of the node where it ends");
    }
    LabelSpec labels = LabelSpec.read(keys.get("label"), keys.place());
    if (labels.several() || labels.isEmpty()) {
      keys.refuse("label", "must be exactly one for an edge; use a rule for each, or 'each'");
    }
    Setting rank = keys.get("rank");
    return new Rule.Target(
        true,
        labels,
        id,
        idIn(keys, "from"),
        idIn(keys, "to"),
        rank == null ? null : ValueSpec.read(rank));
  }

  private static @Nullable IdSpec idIn(Section keys, String key) {
    Setting setting = keys.get(key);
    return setting == null ? null : IdSpec.read(setting);
  }

  private static @Nullable Formula condition(@Nullable Setting setting, Reach reach) {
    return setting == null ? null : Formula.condition(setting, reach);
  }

  private @Nullable String once(@Nullable Setting setting) {
    if (setting == null || setting.name().equalsIgnoreCase("false")) {
      return null;
    }
    if (setting.name().equalsIgnoreCase("true") || setting.value().isNull()) {
      throw setting.mistake("takes a name, under which the store remembers the rule's files");
    }
    Integer earlier = onceLines.put(setting.name(), setting.place().line());
    if (earlier != null) {
      throw setting.mistake(
          "has the name %s, which the rule on line %s has too; give each rule its own"
              .formatted(Texts.quote(setting.name()), earlier));
    }
    return setting.name();
  }

  private static Rule.@Nullable Pruning prune(
      @Nullable Setting setting, Rule.Target target, Mode mode) {
    if (setting == null || setting.name().equalsIgnoreCase("false")) {
      return null;
    }
    if (mode == Mode.DELETE) {
      throw setting.mistake("says that the rows list what to keep, so it cannot go with delete");
    }
    if (target.labels().only() == null) {
      throw setting.mistake("needs a rule with exactly one constant label, the one to prune");
    }
    boolean fromOnly = setting.text().equals("from");
    if (fromOnly && !target.edge()) {
      throw setting.mistake("can be 'from' only on an edge rule");
    }
    boolean unfiltered = fromOnly || setting.text().equalsIgnoreCase("true");
    return new Rule.Pruning(unfiltered ? null : Formula.condition(setting, Reach.ENTITY), fromOnly);
  }

  private static void checkItemsHaveEach(Rule rule) {
    ItemsSpec each = rule.each();
    for (Column column : each == null ? rule.columns() : each.value().columns()) {
      if (column.isOfItem()) {
        String problem = each == null ? " needs 'each' in its rule" : " cannot be in 'each' itself";
        throw column.place().mistake(Texts.quote(column.name()) + problem);
      }
    }
  }

  private static void checkRepeatable(Rule rule) {
    String cure =
        ", so every run would give another result; add once: NAME to the rule to apply each file"
            + " only once, or once: false if you vouch for it";
    for (PropertySpec property : rule.properties()) {
      if (property.merge() == Merge.SUM) {
        throw property.place().mistake(property.subject() + " has merge: sum" + cure);
      }
    }
    for (Formula assignment : rule.set()) {
      if (assignment.reads(Formula.STORED)) {
        throw assignment.setting().mistake("is set from a stored value" + cure);
      }
    }
  }
}
