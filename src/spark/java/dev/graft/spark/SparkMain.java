package dev.graft.spark;

import dev.graft.cli.Main;
import dev.graft.pipeline.Import;
import java.io.IOException;

/** What spark-submit starts: the ordinary command line, whose runs then use the cluster. */
public final class SparkMain {
  private SparkMain() {}

  public static void main(String[] arguments) throws IOException {
    Import.drive(new SparkCluster());
    Main.main(arguments);
  }
}
