package dev.graft.output;

import dev.graft.store.Snapshot;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A graph's shape as its data has it: the sets of labels that nodes have, and the edge labels that
 * run between them. Both lists start with the most frequent.
 */
public record Outline(List<Group> groups, List<Link> links) {
  /** Reads the whole graph, in bounded memory. */
  public static Outline of(Snapshot graph) {
    return OutlineCounter.count(graph);
  }

  /** The nodes that have exactly these labels. */
  public record Group(List<String> labels, long count) {}

  /** The edges of one label between two groups. An end is null where its node is missing. */
  public record Link(@Nullable Group from, String label, @Nullable Group to, long count) {}
}
