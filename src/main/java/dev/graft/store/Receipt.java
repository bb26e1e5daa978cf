package dev.graft.store;

import dev.graft.graph.Hash128;
import java.util.List;

/**
 * Says that a run with no reject ended in some state of the store, so that the same run need not be
 * made again in that state.
 *
 * @param run a hash of the release, mapping, variables, input paths and whether it prunes
 * @param sizes a hash of the inputs' sizes, which rules out most changes without reading them
 * @param inputs a hash of the inputs' bytes
 */
public record Receipt(Hash128 run, Hash128 sizes, Hash128 inputs, List<String> warnings) {
  public Receipt {
    warnings = List.copyOf(warnings);
  }
}
