package dev.graft.script.gql;

import dev.graft.graph.Edge;
import dev.graft.graph.Entity;
import dev.graft.graph.Node;
import org.jspecify.annotations.Nullable;

/** What GQL writes like a property, but which is part of an entity's identity. */
enum Identity {
  ID("_id"),
  RANK("_rank"),
  FROM("_from"),
  TO("_to");

  private final String name;

  Identity(String name) {
    this.name = name;
  }

  /** The part with that name, or null; a node has only an id. */
  static @Nullable Identity named(String name, boolean ofNode) {
    for (Identity part : values()) {
      if (part.name.equals(name) && (part == ID || !ofNode)) {
        return part;
      }
    }
    return null;
  }

  @Nullable Object of(Entity entity) {
    if (!(entity instanceof Edge edge)) {
      return ((Node) entity).id();
    }
    return switch (this) {
      case ID -> edge.id();
      case RANK -> edge.id() == null ? (Object) edge.rank() : null;
      case FROM -> edge.from();
      case TO -> edge.to();
    };
  }

  @Override
  public String toString() {
    return name;
  }
}
