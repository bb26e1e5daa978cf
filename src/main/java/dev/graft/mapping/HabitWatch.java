package dev.graft.mapping;

import dev.graft.graph.Slice;
import dev.graft.graph.text.Habit;
import dev.graft.input.Row;

/** Reports the first row in which one thread meets each habit of a value. */
final class HabitWatch {
  private final RowContext context;
  private final ValueSpec value;
  private int seen;

  HabitWatch(RowContext context, ValueSpec value) {
    this.context = context;
    this.value = value;
  }

  void saw(Habit habit, Slice text) {
    int bit =
        switch (habit) {
          case NONE -> 0;
          case POINT -> 1;
          case COMMA -> 2;
          case DAY_FIRST -> 4;
          case MONTH_FIRST -> 8;
        };
    if ((seen & bit) != bit) {
      seen |= bit;
      Row row = context.row();
      context.binding.findings.habit(
          value.subject(), habit, FileFindings.Sighting.at(row, text.toString()));
    }
  }
}
