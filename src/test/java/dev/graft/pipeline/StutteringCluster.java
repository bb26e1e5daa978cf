package dev.graft.pipeline;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A cluster in one thread that behaves as badly as a real one may: everything travels as bytes,
 * each task runs twice, and the senders run again for each phase.
 */
public final class StutteringCluster implements Cluster, Cluster.Host {
  /** How many senders the latest shuffle had. */
  int senders;

  /** Runs before each phase that takes parcels. */
  Runnable beforeDelivery = () -> {};

  @Override
  public int cores() {
    return 1;
  }

  @Override
  public <T extends Serializable> List<T> run(String title, int tasks, Task<T> task) {
    return twice(tasks, index -> travel(task).run(index, this));
  }

  @Override
  public Shuffle shuffle(int count, int addresses, Sender sender) {
    senders = count;
    return new Shuffle() {
      @Override
      public <T extends Serializable> List<T> deliver(
          String title, int first, int wanted, Receiver<T> receiver) {
        beforeDelivery.run();
        List<List<Delivery>> mail = send(count, addresses, sender);
        return twice(
            wanted,
            i ->
                travel(receiver)
                    .receive(first + i, mail.get(first + i).iterator(), StutteringCluster.this));
      }

      @Override
      public void close() {}
    };
  }

  private List<List<Delivery>> send(int count, int addresses, Sender sender) {
    List<List<Delivery>> mail = new ArrayList<>();
    for (int address = 0; address < addresses; address++) {
      mail.add(new ArrayList<>());
    }
    for (int index = 0; index < count; index++) {
      try (Parcels parcels = travel(sender).open(index, this)) {
        for (Parcel parcel; (parcel = parcels.next()) != null; ) {
          mail.get(parcel.address()).add(new Delivery(index, travel(parcel.content())));
        }
      }
    }
    return mail;
  }

  private static <T extends Serializable> List<T> twice(int tasks, IntFunction<T> task) {
    List<T> results = new ArrayList<>();
    for (int index = 0; index < tasks; index++) {
      List<T> attempts = List.of(task.apply(index), task.apply(index));
      results.add(travel(attempts.get(index % 2)));
    }
    return results;
  }

  @SuppressWarnings("unchecked")
  private static <T extends Serializable> T travel(T value) {
    try {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
        out.writeObject(value);
      }
      return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  @Override
  public long memory() {
    return 16 << 20;
  }

  @Override
  public Path localFolder() {
    return Path.of(System.getProperty("java.io.tmpdir"));
  }

  @Override
  public void checkpoint() {}
}
