package dev.graft.spark;

import dev.graft.pipeline.Cluster;
import java.io.Serializable;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.apache.spark.TaskContext;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** One sender's parcels, stamped for the shuffle. */
final class Outgoing implements Iterator<Tuple2<Stamp, Serializable>> {
  private final int index;
  private final Cluster.Parcels parcels;
  private Cluster.@Nullable Parcel next;
  private long serial;

  Outgoing(Cluster.Sender sender, int index) {
    this.index = index;
    parcels = sender.open(index, new SparkHost());
    TaskCompletionListener closer = task -> parcels.close();
    TaskContext.get().addTaskCompletionListener(closer);
    next = parcels.next();
  }

  @Override
  public boolean hasNext() {
    return next != null;
  }

  @Override
  public Tuple2<Stamp, Serializable> next() {
    Cluster.Parcel parcel = next;
    if (parcel == null) {
      throw new NoSuchElementException();
    }
    next = parcels.next();
    return new Tuple2<>(new Stamp(parcel.address(), index, serial++), parcel.content());
  }
}
