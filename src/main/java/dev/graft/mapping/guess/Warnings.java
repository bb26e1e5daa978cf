package dev.graft.mapping.guess;

import dev.graft.graph.Texts;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What the mapping leaves out or changes. Each is told in a comment and to the caller. */
final class Warnings {
  private final Set<String> all = new LinkedHashSet<>();

  /** Puts the comment above the block's next key. */
  void add(Block block, String file, String text) {
    block.doubt(text);
    all.add(Texts.printable(file + ": " + text));
  }

  List<String> list() {
    return List.copyOf(all);
  }
}
