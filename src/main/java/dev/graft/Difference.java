package dev.graft;

import dev.graft.graph.Entity;
import dev.graft.graph.Origin;
import org.jspecify.annotations.Nullable;

/**
 * One way in which two graphs that should be equal are not.
 *
 * @param property null where the entity is in only one of them, or differs in its labels or
 *     endpoints; the values are then the whole entities
 */
public record Difference(Entity entity, @Nullable String property, Side first, Side second) {
  /**
   * What one graph has.
   *
   * @param value null if it is absent
   * @param origin the row that last changed the entity, if the graph has the entity
   */
  public record Side(@Nullable Object value, @Nullable Origin origin) {}
}
