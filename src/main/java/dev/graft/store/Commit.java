package dev.graft.store;

import dev.graft.graph.Hash128;
import java.util.List;

/**
 * A commit that is done.
 *
 * @param madeVersion false if the graph, the schema and the ledger are all as they were
 * @param version the store's newest now
 * @param warnings housekeeping that failed, and took nothing from the commit
 */
public record Commit(
    boolean madeVersion, long version, Hash128 fingerprint, List<String> warnings) {}
