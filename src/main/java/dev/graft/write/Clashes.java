package dev.graft.write;

import dev.graft.graph.Code;
import dev.graft.graph.Failure;
import dev.graft.graph.Slice;
import dev.graft.graph.Texts;
import dev.graft.write.Findings.Found;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the nodes in which two rules with no label in common meet: user 7 and product 7. */
final class Clashes {
  private final Rulebook rulebook;

  /** For the current node, the first write of each rule that can clash. */
  private final List<Place> seen = new ArrayList<>();

  private @Nullable Found<Failure> first;

  Clashes(Rulebook rulebook) {
    this.rulebook = rulebook;
  }

  void begin() {
    seen.clear();
  }

  void note(Mutation mutation, WriteRule rule) {
    if (rule.exclusiveLabels.isEmpty()) {
      return;
    }
    for (int i = 0; i < seen.size(); i++) {
      if (seen.get(i).rule() == rule.index) {
        return;
      }
    }
    Place place = mutation.place();
    boolean couldBeFirst = first == null || place.compareTo(first.place()) <= 0;
    for (int i = 0; couldBeFirst && i < seen.size(); i++) {
      if (Collections.disjoint(labelsAt(seen.get(i)), rule.exclusiveLabels)) {
        first = Findings.earlier(first, new Found<>(place, failure(mutation, seen.get(i), place)));
        break;
      }
    }
    seen.add(place);
  }

  @Nullable Found<Failure> first() {
    return first;
  }

  private List<String> labelsAt(Place place) {
    return rulebook.rules().get(place.rule()).exclusiveLabels;
  }

  private Failure failure(Mutation mutation, Place earlier, Place later) {
    String id = new Slice().set(mutation.record.key).readText();
    String prefix = Texts.printable(labelsAt(later).get(0).toLowerCase(Locale.ROOT)) + ":";
    String message =
        ("the id %s names a %s in %s and a %s in %s, which would become one node. Give each kind"
                + " of id its own prefix, as in id: \"%s{id}\" for %s, or say shared: true on"
                + " either rule if one node is meant")
            .formatted(
                Texts.quote(id),
                Texts.printable(String.join("&", labelsAt(earlier))),
                rulebook.describe(earlier),
                Texts.printable(String.join("&", labelsAt(later))),
                rulebook.describe(later),
                prefix,
                Texts.quote(prefix + id));
    return new Failure(Code.ID_CLASH, message, rulebook.files().get(later.file()), later.line());
  }
}
