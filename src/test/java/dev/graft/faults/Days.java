package dev.graft.faults;

import dev.graft.cli.Shell;

/** A daily dump in which every node has that day's number, and some come and go. */
final class Days {
  static final int ROWS = 3000;

  private Days() {}

  /** Writes {@code m.yaml}, and the files of the days from 1 to that one. */
  static void write(Shell shell, int days) {
    shell.write(
        "m.yaml",
        """
        sources:
          - path: day-${DAY}.csv
            nodes: [{label: P, id: id, prune: true, properties: {day: int}}]
            edges: [{label: KNOWS, from: id, to: friend, prune: true}]
        """);
    for (int day = 1; day <= days; day++) {
      StringBuilder rows = new StringBuilder("id,day,friend\n");
      for (int id = day; id < day + ROWS; id++) {
        rows.append(id).append(',').append(day).append(',');
        rows.append(Math.max(day, id / 2)).append('\n');
      }
      shell.write("day-" + day + ".csv", rows.toString());
    }
  }

  /** The arguments that import a day. */
  static String[] run(int day, String... options) {
    return ("run m.yaml --json --var DAY=" + day + " " + String.join(" ", options)).split(" +", 0);
  }
}
