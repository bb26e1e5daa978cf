package dev.graft.script.gql;

import dev.graft.expr.Evaluator;
import dev.graft.expr.Operations;
import dev.graft.graph.Entity;
import dev.graft.graph.Rejection;
import dev.graft.graph.Type;
import dev.graft.script.edit.Ids;
import dev.graft.script.edit.Lookups;
import dev.graft.script.run.Scope;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a node or an edge of a pattern must be, with its expressions worked out. */
final class Wanted {

  private final Element element;
  private final Scope scope;
  private final boolean node;
  private final Map<Identity, @Nullable Object> identity = new EnumMap<>(Identity.class);
  private final Map<String, @Nullable Object> properties;

  Wanted(Element element, boolean node, Scope scope) {
    this.element = element;
    this.scope = scope;
    this.node = node;
    properties = element.content().values(scope);
    for (Identity part : element.content().identity().keySet()) {
      Object value = element.content().value(part, scope);
      if (value != null && part != Identity.RANK) {
        value = node || part != Identity.ID ? Ids.ofNode(value, idType()) : Ids.of(value);
      }
      identity.put(part, value);
    }
  }

  private Type idType() {
    return scope.schema().idType();
  }

  /** Whether any entity will do and none needs to be bound, so that it need not even exist. */
  boolean isAnything() {
    return !element.named() && element.content().isEmpty();
  }

  /** That part of the entity's identity, if it is known before the search. */
  @Nullable Object known(Identity part) {
    Entity bound = scope.entities[element.variable()];
    if (bound != null) {
      return part.of(bound);
    }
    if (identity.containsKey(part)) {
      return Objects.requireNonNullElse(identity.get(part), "");
    }
    Evaluator<Scope> hint = element.hints().get(part.toString());
    return hint == null ? null : hint.evaluate(scope);
  }

  @Nullable String knownId(Identity part) {
    return known(part) instanceof String id ? id : null;
  }

  /** Gives each id of a list that the entity's must be in, once, and returns whether it has one. */
  boolean searchByIds(Consumer<String> receiver) {
    for (Evaluator<Scope> list : element.idLists()) {
      if (list.evaluate(scope) instanceof List<?> ids
          && ids.stream().allMatch(String.class::isInstance)) {
        new LinkedHashSet<>(ids).forEach(id -> receiver.accept((String) id));
        return true;
      }
    }
    return false;
  }

  @Nullable String label() {
    return element.content().labels().isEmpty() ? null : element.content().labels().get(0);
  }

  /** Searches by the value of a property, if one is known, and returns whether it did. */
  boolean searchByValue(Consumer<Entity> receiver) {
    Lookups lookups = scope.graph().lookups();
    for (Map.Entry<String, @Nullable Object> property : properties.entrySet()) {
      Object value = property.getValue();
      if (value != null && Lookups.isSearchable(value)) {
        lookups.withValue(node, property.getKey(), value, receiver);
        return true;
      }
    }
    // A search by value hides values that WHERE could not compare, so it waits until it pays.
    for (Map.Entry<String, Evaluator<Scope>> hint : element.hints().entrySet()) {
      String name = hint.getKey();
      if (Identity.named(name, node) == null && lookups.isSoughtOften(name)) {
        Object value = hint.getValue().evaluate(scope);
        if (value != null && Lookups.isSearchable(value)) {
          lookups.withValue(node, name, value, receiver);
          return true;
        }
      }
    }
    return false;
  }

  /** If the entity is what is wanted, binds it for as long as the rest of the search runs. */
  void tryWith(@Nullable Entity entity, Runnable rest) {
    if (entity != null && accepts(entity)) {
      Entity before = scope.entities[element.variable()];
      scope.entities[element.variable()] = entity;
      rest.run();
      scope.entities[element.variable()] = before;
    }
  }

  private boolean accepts(Entity entity) {
    Entity bound = scope.entities[element.variable()];
    boolean fits =
        (bound == null || bound.equals(entity))
            && entity.labels().containsAll(element.content().labels());
    for (Map.Entry<Identity, @Nullable Object> part : identity.entrySet()) {
      fits = fits && same(part.getKey().of(entity), part.getValue());
    }
    for (Map.Entry<String, @Nullable Object> property : properties.entrySet()) {
      fits = fits && same(entity.properties().get(property.getKey()), property.getValue());
    }
    return fits;
  }

  /** In a pattern, a value of another type simply does not match. */
  private static boolean same(@Nullable Object stored, @Nullable Object wanted) {
    try {
      return Operations.same(stored, wanted);
    } catch (Rejection incomparable) {
      return false;
    }
  }
}
