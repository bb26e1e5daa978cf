package dev.graft.script.run;

import dev.graft.graph.Entity;
import dev.graft.graph.Schema;
import dev.graft.script.edit.GraphEditor;
import dev.graft.write.WriteScope;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the expressions of one run of a statement can read. */
public final class Scope {
  /** The entities that the statement's variables stand for, by their numbers. */
  public final @Nullable Entity[] entities;

  /** The entity that is being written, while its conditions and assignments are worked out. */
  public @Nullable WriteScope writing;

  private final Session session;
  private final long startMark;

  public Scope(Session session, int variables) {
    this.session = session;
    startMark = session.graph().mark();
    entities = new Entity[variables];
  }

  /** A variable that is bound. */
  public Entity entity(int variable) {
    return Objects.requireNonNull(entities[variable]);
  }

  /** Lets the variables see what has been written; one that was deleted stays as it last was. */
  public void refresh() {
    for (int i = 0; hasWritten() && i < entities.length; i++) {
      Entity entity = entities[i];
      Entity now = entity == null ? null : graph().lookups().again(entity);
      entities[i] = now != null ? now : entity;
    }
  }

  private boolean hasWritten() {
    return graph().mark() != startMark;
  }

  public GraphEditor graph() {
    return session.graph();
  }

  public Schema schema() {
    return session.graph().schema();
  }

  Object literal(int index) {
    return session.literal(index);
  }
}
