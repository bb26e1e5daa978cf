package dev.graft.graph;

import java.util.List;
import java.util.Locale;

/**
 * What a push sent to Neo4j, or in a dry run would send.
 *
 * @param since the version that the database last had whole; 0 for none
 */
public record PushReport(
    Way way,
    long since,
    long version,
    Hash128 fingerprint,
    Sent nodes,
    Sent edges,
    List<String> warnings) {

  /** How the database was brought to the graph. */
  public enum Way {
    /** It had the graph already, and no write was sent. */
    NOTHING,
    /** It had no graph of graft's, and was sent everything. */
    FIRST,
    /** It was sent the changes since the last push. */
    DIFF,
    /** A push had been cut, so it was sent the changes since that one and the one before. */
    RESUME,
    /** Its graph was none that the store keeps, so it was read through and sent everything. */
    RECONCILE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Entities that were written, whether new or changed, and entities that were deleted. */
  public record Sent(long written, long deleted) {}
}
