package dev.graft.script.edit;

import dev.graft.graph.Edge;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All of an edge but its properties. With an id, the rank does not count. */
public record EdgeKey(@Nullable String id, String label, String from, String to, long rank) {
  public static EdgeKey of(Edge edge) {
    return new EdgeKey(edge.id(), edge.label(), edge.from(), edge.to(), edge.rank());
  }

  public EdgeKey withId(String newId) {
    return new EdgeKey(newId, label, from, to, 0);
  }

  public EdgeKey withRank(long newRank) {
    return new EdgeKey(null, label, from, to, newRank);
  }

  public Edge bare() {
    return new Edge(id, label, from, to, rank, Map.of());
  }
}
