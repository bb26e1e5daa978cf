package dev.graft.graph;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** One entity in two versions of a graph; null on the side where it is absent. */
public record Change(@Nullable Entity before, @Nullable Entity after) {
  /** The entity as it is afterwards, or as it last was. */
  public Entity entity() {
    return Objects.requireNonNull(after != null ? after : before);
  }

  /** The names of the properties that were added, replaced or removed, in code point order. */
  public Set<String> changedProperties() {
    Map<String, Object> old = before == null ? Map.of() : before.properties();
    Map<String, Object> now = after == null ? Map.of() : after.properties();
    Set<String> names = new TreeSet<>(Texts.BY_CODE_POINT);
    names.addAll(old.keySet());
    names.addAll(now.keySet());
    names.removeIf(name -> Objects.equals(old.get(name), now.get(name)));
    return names;
  }

  /** "created", "updated" or "deleted". */
  public String verb() {
    return before == null ? "created" : after == null ? "deleted" : "updated";
  }
}
