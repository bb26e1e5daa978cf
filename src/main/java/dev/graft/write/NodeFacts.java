package dev.graft.write;

import dev.graft.graph.Slice;

/**
 * What the edge writes need to know of the node writes.
 *
 * @param missing the endpoints that edge writes named and that are not there
 * @param gone the nodes that were there before the run and are not now
 * @param addressed the nodes that a write addressed; only kept for {@code prune: from}
 */
public record NodeFacts(Ids missing, Ids gone, Ids addressed) {
  /** An exact set of node ids. */
  public interface Ids {
    boolean isEmpty();

    boolean contains(Slice id);
  }
}
