package dev.graft.bench;

import dev.graft.Graft;
import dev.graft.ImportJob;
import dev.graft.graph.Report;
import java.nio.file.Path;

/**
 * Runs a mapping with DATA set to FOLDER/0, FOLDER/1 and so on, and prints the nodes updated in
 * all.
 *
 * <p>Arguments: STORE MAPPING FOLDER RUNS.
 */
final class ManyRuns {
  private ManyRuns() {}

  public static void main(String[] args) {
    Graft graft = Graft.at(Path.of(args[0]));
    long updated = 0;
    for (int run = 0; run < Integer.parseInt(args[3]); run++) {
      String data = Path.of(args[2], Integer.toString(run)).toString();
      Report report = graft.run(ImportJob.of(Path.of(args[1])).variable("DATA", data));
      if (report.failure() != null) {
        throw new IllegalStateException("run " + run + " failed: " + report.failure());
      }
      updated += report.nodes().updated();
    }
    System.out.println(updated);
  }
}
