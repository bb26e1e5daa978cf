package dev.graft.spark;

import dev.graft.graph.Code;
import dev.graft.graph.Failure;
import dev.graft.graph.GraftException;
import dev.graft.pipeline.Cluster;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * A cluster of Spark's. It connects when it is first needed, and Spark ends it with the process.
 */
public final class SparkCluster implements Cluster {
  private @Nullable JavaSparkContext context;

  private synchronized JavaSparkContext context() {
    if (context == null) {
      // Parcels are mostly plain bytes, so a quicker serializer would gain nothing.
      SparkConf settings =
          new SparkConf().set("spark.serializer", "org.apache.spark.serializer.JavaSerializer");
      context = attempt("starting", () -> new JavaSparkContext(settings));
    }
    return context;
  }

  @Override
  public int cores() {
    return context().defaultParallelism();
  }

  @Override
  public <T extends Serializable> List<T> run(String title, int tasks, Task<T> task) {
    JavaRDD<T> results = indexes(tasks).map(index -> task.run(index, new SparkHost()));
    return job(title, results::collect);
  }

  @Override
  public Shuffle shuffle(int senders, int addresses, Sender sender) {
    return new SparkShuffle(
        indexes(senders)
            .flatMapToPair(index -> new Outgoing(sender, index))
            .repartitionAndSortWithinPartitions(new Stamp.ByAddress(addresses)));
  }

  private JavaRDD<Integer> indexes(int count) {
    return count == 0
        ? context().emptyRDD()
        : context().parallelize(IntStream.range(0, count).boxed().toList(), count);
  }

  /** Spark keeps a shuffle's output for later jobs, and makes again whatever is lost of it. */
  private final class SparkShuffle implements Shuffle {
    private final JavaPairRDD<Stamp, Serializable> sorted;

    SparkShuffle(JavaPairRDD<Stamp, Serializable> sorted) {
      this.sorted = sorted;
    }

    @Override
    public <T extends Serializable> List<T> deliver(
        String title, int first, int count, Receiver<T> receiver) {
      JavaRDD<T> results =
          sorted.mapPartitionsWithIndex(
              (address, parcels) ->
                  List.of(receiver.receive(address, new Incoming(parcels), new SparkHost()))
                      .iterator(),
              false);
      int[] addresses = IntStream.range(first, first + count).toArray();
      return job(
          title,
          () ->
              Arrays.stream(results.collectPartitions(addresses)).map(one -> one.get(0)).toList());
    }

    @Override
    public void close() {
      sorted.rdd().cleanShuffleDependencies(false);
    }
  }

  private record Incoming(Iterator<Tuple2<Stamp, Serializable>> parcels)
      implements Iterator<Delivery> {
    @Override
    public boolean hasNext() {
      return parcels.hasNext();
    }

    @Override
    public Delivery next() {
      Tuple2<Stamp, Serializable> parcel = parcels.next();
      return new Delivery(parcel._1().sender(), parcel._2());
    }
  }

  private <T> T job(String title, Callable<T> work) {
    context().setJobDescription(title);
    return attempt(title, work);
  }

  /** Spark throws checked exceptions that it does not declare, with a task's own as a cause. */
  private <T> T attempt(String title, Callable<T> work) {
    try {
      return work.call();
    } catch (InterruptedException e) {
      context().cancelAllJobs();
      throw failure(Code.INTERRUPTED, "the run was interrupted, and the store is as it was", e);
    } catch (Exception e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof GraftException own) {
          throw new GraftException(own.failure(), e);
        }
      }
      String reason = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      throw failure(
          Code.IO,
          "Spark failed while "
              + title
              + ", and the store is as it was; its log says more: "
              + reason,
          e);
    }
  }

  private static GraftException failure(Code code, String message, Exception cause) {
    return new GraftException(new Failure(code, message), cause);
  }
}
