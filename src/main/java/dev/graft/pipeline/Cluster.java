package dev.graft.pipeline;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Machines that run tasks and shuffle what they send. They know nothing of graphs. A task may run
 * any number of times, and only one of its results counts. A task that keeps failing fails the
 * call, with its own {@link dev.graft.graph.GraftException} if it threw one.
 */
public interface Cluster {
  /** What a task may use of the process that it runs in. */
  interface Host {
    /** The bytes of heap that are this task's. */
    long memory();

    /** A folder on the machine's own disk. */
    Path localFolder();

    /** Throws if the task is no longer wanted. */
    void checkpoint();
  }

  /** One of a number of tasks that need no parcels. */
  interface Task<T extends Serializable> extends Serializable {
    T run(int index, Host host);
  }

  /** What one sender has for one address. */
  record Parcel(int address, Serializable content) {}

  /** A sender's parcels, made as they are asked for. */
  interface Parcels extends AutoCloseable {
    @Nullable Parcel next();

    @Override
    void close();
  }

  /** Each address gets the parcels of one opening, though not all need get the same one's. */
  interface Sender extends Serializable {
    Parcels open(int index, Host host);
  }

  /** A parcel's content on arrival, with its sender's index. */
  record Delivery(int sender, Serializable content) {}

  /** Takes what came for one address: by sender, and then in the order in which it was sent. */
  interface Receiver<T extends Serializable> extends Serializable {
    T receive(int address, Iterator<Delivery> deliveries, Host host);
  }

  /** Parcels that are sent once, and wait until they are asked for. */
  interface Shuffle extends AutoCloseable {
    /** Runs the receiver for that many addresses from the first, and gives the results in order. */
    <T extends Serializable> List<T> deliver(
        String title, int first, int count, Receiver<T> receiver);

    @Override
    void close();
  }

  /** How many tasks it runs at once, as far as it knows. */
  int cores();

  /** Gives the results in the order of their indexes. */
  <T extends Serializable> List<T> run(String title, int tasks, Task<T> task);

  Shuffle shuffle(int senders, int addresses, Sender sender);
}
