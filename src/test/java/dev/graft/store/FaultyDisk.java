package dev.graft.store;

import dev.graft.graph.Hash128;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * The real disk, with one operation that goes wrong. A test counts the operations of a clean run,
 * and then runs again with a fault at each. Its random numbers are seeded.
 */
public final class FaultyDisk implements Disk {
  /** What happens at the chosen operation. */
  public enum Fault {
    /** It fails, and all later ones work. */
    ERROR,
    /** It takes effect, and is then reported as failed, as on a network file system. */
    LOST_REPLY,
    /** It and all later reads and writes move only a part of their bytes. None fails. */
    SHORT,
    /** If it writes, half its bytes fit. From then on, all that needs space fails. */
    DISK_FULL,
    /** It and all later ones fail, as if the process had been killed. */
    KILL,
    /** The same, and {@link #losePower} then takes away what was not forced. */
    POWER_LOSS
  }

  private interface Operation<T> {
    T run() throws IOException;
  }

  private final Fault fault;
  private final int faultAt;
  private final Random random;
  private final UnforcedChanges unforced = new UnforcedChanges();
  private int operations;

  /** Operations count from 0. */
  public FaultyDisk(Fault fault, int faultAt, long seed) {
    this.fault = fault;
    this.faultAt = faultAt;
    this.random = new Random(seed);
  }

  /** A disk with no fault. */
  public static FaultyDisk sound(long seed) {
    return new FaultyDisk(Fault.ERROR, Integer.MAX_VALUE, seed);
  }

  public synchronized int operations() {
    return operations;
  }

  /** Leaves the files as a power loss might: each change that was not forced is kept or not. */
  public synchronized void losePower(Random chance) throws IOException {
    unforced.lose(chance);
  }

  private synchronized <T> T step(boolean needsSpace, Operation<T> operation) throws IOException {
    int number = operations++;
    boolean fails =
        switch (fault) {
          case ERROR -> number == faultAt;
          case KILL, POWER_LOSS -> number >= faultAt;
          case DISK_FULL -> number >= faultAt && needsSpace;
          case SHORT, LOST_REPLY -> false;
        };
    if (fails) {
      throw new IOException(
          fault == Fault.DISK_FULL ? "No space left on device" : "Input/output error");
    }
    T result = operation.run();
    if (fault == Fault.LOST_REPLY && number == faultAt && !(result instanceof Closeable)) {
      throw new IOException("Connection timed out");
    }
    return result;
  }

  private interface Action {
    void run() throws IOException;
  }

  private void act(boolean needsSpace, Action action) throws IOException {
    step(
        needsSpace,
        () -> {
          action.run();
          return true;
        });
  }

  private synchronized int allowed(int length) {
    return fault == Fault.SHORT && operations >= faultAt ? (length + 1) / 2 : length;
  }

  @Override
  public Reader open(Path file) throws IOException {
    Reader real = step(false, () -> LOCAL.open(file));
    return new Reader() {
      @Override
      public long size() throws IOException {
        return step(false, real::size);
      }

      @Override
      public int read(long position, byte[] target, int start, int length) throws IOException {
        return step(false, () -> real.read(position, target, start, allowed(length)));
      }

      @Override
      public void close() throws IOException {
        real.close();
      }
    };
  }

  @Override
  public Writer create(Path file) throws IOException {
    Writer real =
        step(
            true,
            () -> {
              Writer writer = LOCAL.create(file);
              unforced.createdFile(file);
              return writer;
            });
    return new Writer() {
      @Override
      public void write(ByteBuffer bytes) throws IOException {
        synchronized (FaultyDisk.this) {
          if (operations == faultAt && fault != Fault.SHORT && fault != Fault.LOST_REPLY) {
            writeSome(real, bytes, bytes.remaining() / 2);
          }
          act(true, () -> writeSome(real, bytes, allowed(bytes.remaining())));
        }
      }

      @Override
      public void force() throws IOException {
        act(true, () -> unforced.forcedFile(file));
      }

      @Override
      public void close() throws IOException {
        real.close();
        act(false, () -> {});
      }
    };
  }

  @Override
  public Scratch createScratch(Path file) throws IOException {
    Scratch real = step(true, () -> LOCAL.createScratch(file));
    return new Scratch() {
      @Override
      public void write(ByteBuffer bytes) throws IOException {
        ByteBuffer part = bytes.slice(bytes.position(), allowed(bytes.remaining()));
        act(true, () -> real.write(part));
        bytes.position(bytes.position() + part.position());
      }

      @Override
      public int read(long position, ByteBuffer target) throws IOException {
        ByteBuffer part = target.slice(target.position(), allowed(target.remaining()));
        int count = step(false, () -> real.read(position, part));
        target.position(target.position() + part.position());
        return count;
      }

      @Override
      public ByteBuffer map(long position, int length) throws IOException {
        return step(false, () -> real.map(position, length));
      }

      @Override
      public void close() throws IOException {
        real.close();
        act(false, () -> {});
      }
    };
  }

  private static void writeSome(Writer writer, ByteBuffer bytes, int count) throws IOException {
    ByteBuffer part = bytes.slice(bytes.position(), count);
    writer.write(part);
    bytes.position(bytes.position() + part.position());
  }

  @Override
  public void rename(Path source, Path target) throws IOException {
    act(true, () -> unforced.rename(source, target));
  }

  @Override
  public void delete(Path path) throws IOException {
    act(false, () -> LOCAL.delete(path));
  }

  @Override
  public void deleteTree(Path path) throws IOException {
    act(false, () -> LOCAL.deleteTree(path));
  }

  @Override
  public void createFolder(Path folder, boolean ownerOnly) throws IOException {
    act(
        true,
        () -> {
          LOCAL.createFolder(folder, ownerOnly);
          unforced.createdName(folder);
        });
  }

  @Override
  public List<String> list(Path folder) throws IOException {
    return step(false, () -> LOCAL.list(folder));
  }

  @Override
  public void forceFolder(Path folder) throws IOException {
    act(false, () -> unforced.forcedFolder(folder));
  }

  @Override
  public @Nullable Closeable tryLock(Path file) throws IOException {
    return step(false, () -> LOCAL.tryLock(file));
  }

  @Override
  public synchronized Hash128 random() {
    return new Hash128(random.nextLong(), random.nextLong());
  }
}
