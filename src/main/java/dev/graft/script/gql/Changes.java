package dev.graft.script.gql;

import dev.graft.expr.Evaluator;
import dev.graft.expr.ExpressionException;
import dev.graft.expr.SyntaxErrors;
import dev.graft.graph.Code;
import dev.graft.graph.Edge;
import dev.graft.graph.Entity;
import dev.graft.graph.Kind;
import dev.graft.graph.Node;
import dev.graft.graph.Rejection;
import dev.graft.graph.Schema;
import dev.graft.graph.Texts;
import dev.graft.script.edit.EdgeKey;
import dev.graft.script.edit.GraphEditor;
import dev.graft.script.edit.Rules;
import dev.graft.script.gql.GqlParser.ChangeContext;
import dev.graft.script.gql.GqlParser.KeyContext;
import dev.graft.script.gql.GqlParser.RemovalContext;
import dev.graft.script.gql.GqlParser.SettingContext;
import dev.graft.script.run.Scope;
import dev.graft.write.Mode;
import dev.graft.write.WriteRule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** The items of {@code SET} and {@code REMOVE}. They run in order, and each sees those before. */
final class Changes {
  private interface Edit {
    void apply(Entity entity, Scope scope);
  }

  private record Item(int variable, Edit edit) {}

  private final Variables variables;
  private final List<Item> items = new ArrayList<>();

  Changes(List<ChangeContext> clauses, Variables variables) {
    this.variables = variables;
    for (ChangeContext clause : clauses) {
      for (SettingContext setting : clause.setting()) {
        int variable = variables.bound(setting.identifier());
        items.add(new Item(variable, set(setting, variables.isNode(variable))));
      }
      for (RemovalContext removal : clause.removal()) {
        int variable = variables.bound(removal.identifier());
        items.add(new Item(variable, remove(removal, variables.isNode(variable))));
      }
    }
  }

  void write(Scope scope) {
    for (Item item : items) {
      scope.refresh();
      item.edit.apply(scope.entity(item.variable), scope);
    }
  }

  private Edit set(SettingContext setting, boolean node) {
    if (setting.labels() != null) {
      List<String> labels = Content.namesOf(setting.labels());
      if (!node && labels.size() > 1) {
        throw SyntaxErrors.at(setting.labels().start, "an edge has one label; keep one");
      }
      return (entity, scope) -> write(entity, Rules.UPDATE, labels, Map.of(), scope);
    }
    Content content =
        setting.key() != null
            ? one(setting.key(), node, variables.compile(setting.expression().tree))
            : Content.of(null, setting.properties(), node, variables);
    if (!content.identity().isEmpty()) {
      throw identityIsFixed(setting.start);
    }
    boolean replaces = setting.properties() != null && setting.PLUS() == null;
    return assign(content, replaces ? Rules.OVERWRITE : Rules.UPDATE);
  }

  private static Edit remove(RemovalContext removal, boolean node) {
    if (removal.key() != null) {
      return assign(one(removal.key(), node, scope -> null), Rules.UPDATE);
    }
    List<String> labels = Content.namesOf(removal.labels());
    return (entity, scope) -> {
      List<String> kept = new ArrayList<>(entity.labels());
      if (kept.removeAll(labels) && (!node || scope.schema().model() == Schema.Model.TYPED)) {
        throw new Rejection(
            Code.LABEL_CHANGE,
            entity.describe() + " cannot be without its label; delete it instead");
      }
      write(entity, Rules.OVERWRITE, kept, withNulls(entity, scope.schema()), scope);
    };
  }

  /** The entity's properties, and null for those declared ones that must not take a default. */
  static Map<String, @Nullable Object> withNulls(Entity entity, Schema schema) {
    Map<String, @Nullable Object> values = new HashMap<>(entity.properties());
    for (String label : entity.labels()) {
      Kind kind = entity instanceof Node ? Kind.NODE : Kind.ID_EDGE;
      for (String name : schema.labels(kind).getOrDefault(label, Map.of()).keySet()) {
        values.putIfAbsent(name, null);
      }
    }
    return values;
  }

  private static Content one(KeyContext name, boolean node, Evaluator<Scope> value) {
    if (Content.identityAt(name.start, name.value, node) != null) {
      throw identityIsFixed(name.start);
    }
    return new Content(List.of(), Map.of(), Map.of(name.value, value));
  }

  private static ExpressionException identityIsFixed(Token place) {
    return SyntaxErrors.at(
        place,
        "_id, _rank, _from and _to cannot be changed; delete the entity and insert it again");
  }

  private static Edit assign(Content content, WriteRule rule) {
    return (entity, scope) -> write(entity, rule, entity.labels(), content.values(scope), scope);
  }

  private static void write(
      Entity entity, WriteRule rule, List<String> labels, Map<String, ?> values, Scope scope) {
    GraphEditor graph = scope.graph();
    if (!(entity instanceof Edge edge)) {
      graph.writeNode(rule, ((Node) entity).id(), labels, values);
      return;
    }
    if (edge.id() == null && !labels.get(0).equals(edge.label())) {
      throw new Rejection(
          Code.LABEL_CHANGE,
          edge.describe() + " has no id, so its label is part of its identity; insert a new edge");
    }
    String key = graph.schema().edgeKey();
    if (key != null && (rule.mode() == Mode.OVERWRITE || values.containsKey(key))) {
      Object stored = edge.properties().get(key);
      if (!Objects.equals(stored, values.get(key))) {
        throw Rejection.badValue(
            "%s is the key of edges, and cannot be changed on %s; delete it and insert it again"
                .formatted(Texts.quote(key), edge.describe()));
      }
    }
    graph.writeEdge(
        rule, new EdgeKey(edge.id(), labels.get(0), edge.from(), edge.to(), edge.rank()), values);
  }
}
