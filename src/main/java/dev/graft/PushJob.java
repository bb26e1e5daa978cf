package dev.graft;

import dev.graft.graph.Progress;
import dev.graft.output.neo4j.PushOptions;
import org.jspecify.annotations.Nullable;

/**
 * A Neo4j database, with the options to push to it. Each method changes this object and returns it.
 */
public final class PushJob {
  /** The most entities in one transaction, unless it is set. */
  public static final int DEFAULT_BATCH_SIZE = 10_000;

  private final String address;
  private @Nullable String database;
  private String user = "";
  private @Nullable String password;
  private int batchSize = DEFAULT_BATCH_SIZE;
  private boolean dryRun;
  private boolean takeOver;
  private Progress progress = Progress.SILENT;

  private PushJob(String address) {
    this.address = address;
  }

  /** A push to the server at an address such as {@code bolt://localhost}. */
  public static PushJob to(String address) {
    return new PushJob(address);
  }

  /** By default, the user's home database. */
  public PushJob database(String database) {
    this.database = database;
    return this;
  }

  /** By default there are none, for a server that asks for none. */
  public PushJob credentials(String user, String password) {
    this.user = user;
    this.password = password;
    return this;
  }

  /** The most entities in one transaction. */
  public PushJob batchSize(int batchSize) {
    if (batchSize < 1) {
      throw new IllegalArgumentException("a batch has at least 1 entity, not " + batchSize);
    }
    this.batchSize = batchSize;
    return this;
  }

  /** True only reads the database, and counts what would be sent. */
  public PushJob dryRun(boolean dryRun) {
    this.dryRun = dryRun;
    return this;
  }

  /** True replaces the graph that another store has pushed there. */
  public PushJob takeOver(boolean takeOver) {
    this.takeOver = takeOver;
    return this;
  }

  /** Tells the listener how far a push has come. */
  public PushJob progress(Progress progress) {
    this.progress = progress;
    return this;
  }

  PushOptions options() {
    return new PushOptions(
        address, database, user, password, batchSize, dryRun, takeOver, progress);
  }
}
