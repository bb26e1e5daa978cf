package dev.graft.write;

import dev.graft.graph.Packer;
import dev.graft.graph.Schema;
import dev.graft.graph.Texts;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;

/**
 * All that a run's writes are applied by.
 *
 * @param rules by their index
 * @param prunes only those that take effect in this run
 * @param files the names of the inputs by their index, and last the mapping's, which is the origin
 *     of what pruning changes
 * @param cuts counts the strings that a {@code fixed_string} cut
 */
public record Rulebook(
    Schema schema,
    Packer packer,
    List<WriteRule> rules,
    List<Prune> prunes,
    List<String> files,
    LongAdder cuts) {

  /** Whether pruning needs to see every stored edge, or every stored node. */
  public boolean prunes(boolean edges) {
    for (Prune prune : prunes) {
      if (prune.edges() == edges) {
        return true;
      }
    }
    return false;
  }

  /** Whether pruning needs to know which nodes the run addressed. */
  public boolean prunesFrom() {
    for (Prune prune : prunes) {
      if (prune.fromOnly()) {
        return true;
      }
    }
    return false;
  }

  String describe(Place place) {
    return Texts.printable(files.get(place.file())) + ":" + place.line();
  }
}
