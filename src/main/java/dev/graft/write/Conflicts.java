package dev.graft.write;

import dev.graft.graph.Conflict;
import dev.graft.graph.Report;
import dev.graft.graph.Values;
import dev.graft.write.Draft.Slot;
import dev.graft.write.Draft.Source;
import dev.graft.write.Findings.Found;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds the properties whose value one row of the run gave and another replaced or cleared. */
final class Conflicts {
  /** Which row gave a property's value. It holds only for the entity whose number it bears. */
  private static final class Giver {
    private long entity;
    private long conflictedIn;
    private long position;
    private int ordinal;
  }

  private final Rulebook rulebook;
  private final TreeSet<Found<Conflict>> first = new TreeSet<>();
  private @Nullable Giver[] givers = {};
  private long entity;
  private long count;

  Conflicts(Rulebook rulebook) {
    this.rulebook = rulebook;
  }

  void begin() {
    entity++;
  }

  /** Looks at what a write did; null if it did nothing. */
  void note(@Nullable Edit edit, Mutation mutation, WriteRule rule) {
    if (edit == null) {
      return;
    }
    // A condition or a delete says in so many words that the earlier value is to go.
    boolean meant = rule.when != null || rule.mode == Mode.DELETE;
    for (int i = 0; i < edit.before.size(); i++) {
      Slot old = edit.before.at(i);
      Giver giver = giver(old.name);
      Slot now = edit.draft.find(old.name);
      if (giver.entity == entity && !old.sameValue(now)) {
        giver.entity = 0;
        boolean otherRow = giver.position != mutation.position || giver.ordinal != mutation.ordinal;
        if (otherRow && !meant && (now == null || now.source != Source.COMBINED)) {
          count(giver, old, now, mutation);
        }
      }
    }
    for (int i = 0; i < edit.draft.size(); i++) {
      Slot slot = edit.draft.at(i);
      if (slot.source != Source.KEPT && !slot.isNull()) {
        Giver giver = giver(slot.name);
        giver.entity = entity;
        giver.position = mutation.position;
        giver.ordinal = mutation.ordinal;
      }
    }
  }

  private void count(Giver giver, Slot old, @Nullable Slot now, Mutation mutation) {
    if (giver.conflictedIn == entity) {
      return;
    }
    giver.conflictedIn = entity;
    count++;
    if (first.size() == Report.MOST_LISTED && mutation.position > first.last().place().position()) {
      return;
    }
    Conflict conflict =
        new Conflict(
            rulebook.packer().describe(mutation.record),
            rulebook.packer().names().text(old.name),
            side(giver.position, old),
            side(mutation.position, now));
    first.add(new Found<>(mutation.place(), conflict));
    if (first.size() > Report.MOST_LISTED) {
      first.pollLast();
    }
  }

  private Conflict.Side side(long position, @Nullable Slot slot) {
    Object value = slot == null ? null : slot.value();
    return new Conflict.Side(
        rulebook.files().get(Place.fileOf(position)),
        Place.lineOf(position),
        value == null ? null : Values.text(value));
  }

  private Giver giver(int name) {
    if (name >= givers.length) {
      givers = Arrays.copyOf(givers, 2 * name + 1);
    }
    Giver giver = givers[name];
    if (giver == null) {
      giver = new Giver();
      givers[name] = giver;
    }
    return giver;
  }

  long count() {
    return count;
  }

  List<Found<Conflict>> first() {
    return List.copyOf(first);
  }
}
