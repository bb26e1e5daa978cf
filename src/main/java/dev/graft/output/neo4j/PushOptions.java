package dev.graft.output.neo4j;

import dev.graft.graph.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Where and how to push.
 *
 * @param database null for the user's home database
 * @param password null for a server that asks for none
 */
public record PushOptions(
    String address,
    @Nullable String database,
    String user,
    @Nullable String password,
    int batchSize,
    boolean dryRun,
    boolean takeOver,
    Progress progress) {

  /** Shows no part, so that no log can get the password. */
  @Override
  public String toString() {
    return "PushOptions";
  }
}
