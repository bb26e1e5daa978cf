package dev.graft.graph;

import java.time.Instant;
import java.util.List;

/**
 * One entry of a store's log.
 *
 * @param number from 1; 0 is the empty graph
 * @param command what made it, such as "run", "exec" or "undo to 3"
 * @param mapping the name of the mapping or the script, or empty
 * @param nodeChanges against the version before it, as are {@code edgeChanges}
 * @param nodes how many the graph then had, as with {@code edges}
 */
public record Version(
    long number,
    Instant time,
    String command,
    String mapping,
    List<String> inputs,
    long rows,
    long rejected,
    Counts nodeChanges,
    Counts edgeChanges,
    long nodes,
    long edges,
    Hash128 fingerprint) {}
