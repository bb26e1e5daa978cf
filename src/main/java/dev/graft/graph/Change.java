package dev.graft.graph;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One entity in two versions of a graph; null on the side where it is absent. */
public record Change(@Nullable Entity before, @Nullable Entity after) {
  /** The entity as it is afterwards, or as it last was. */
  public Entity entity() {
    return Objects.requireNonNull(after != null ? after : before);
  }

  /** "created", "updated" or "deleted". */
  public String verb() {
    return before == null ? "created" : after == null ? "deleted" : "updated";
  }
}
