package dev.graft.store;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.graft.graph.Code;
import dev.graft.graph.Edge;
import dev.graft.graph.GraftException;
import dev.graft.graph.Hash128;
import dev.graft.graph.Node;
import java.util.List;
import java.util.Map;

/** Entities for tests of the store. */
final class Samples {
  private Samples() {}

  static Node person(int number, long value) {
    return new Node("p" + number, List.of("Person"), Map.of("n", value));
  }

  /** People 0 to count - 1, each of whom knows the next. */
  static Edits people(int count, long value) {
    Edits edits = new Edits();
    for (int i = 0; i < count; i++) {
      edits.put(person(i, value));
      edits.put(new Edge(null, "KNOWS", "p" + i, "p" + (i + 1) % count, 0, Map.of("n", value)));
    }
    return edits;
  }

  /** Nodes of which four fill a page. */
  static Edits bulky(int count, String letter) {
    Edits edits = new Edits();
    for (int i = 0; i < count; i++) {
      edits.put(new Node("b" + i, List.of("Bulky"), Map.of("text", letter.repeat(9_000))));
    }
    return edits;
  }

  static Ledger.Entry ledgerEntry(int number) {
    return new Ledger.Entry(
        number + ".csv", new Hash128(1, number), number, new Hash128(2, number));
  }

  static Code codeOf(Runnable action) {
    return catchThrowableOfType(GraftException.class, action::run).code();
  }
}
