package dev.graft.spark;

import dev.graft.pipeline.Cluster;
import java.nio.file.Path;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.util.Utils;

/** The executor, as the task on the calling thread sees it. */
final class SparkHost implements Cluster.Host {
  /** Spark keeps most of the heap for itself, and sorts the shuffle there. */
  private static final int PARTS_OF_HEAP = 3;

  private final TaskContext task = TaskContext.get();
  private final SparkConf settings = SparkEnv.get().conf();

  @Override
  public long memory() {
    Runtime runtime = Runtime.getRuntime();
    int cores = settings.getInt("spark.executor.cores", runtime.availableProcessors());
    double tasks = Math.max(1, cores / settings.getDouble("spark.task.cpus", 1));
    return (long) (runtime.maxMemory() / (PARTS_OF_HEAP * tasks));
  }

  @Override
  public Path localFolder() {
    return Path.of(Utils.getLocalDir(settings));
  }

  @Override
  public void checkpoint() {
    if (task.isInterrupted()) {
      throw new TaskKilledException();
    }
  }
}
