package dev.graft.pipeline.spill;

import dev.graft.graph.GraftException;
import dev.graft.store.Disk;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A file that is only appended to, and that is gone with the process. For one thread at a time. */
public final class SpillFile implements AutoCloseable {
  private static final int BUFFER_BYTES = 256 << 10;

  private record Open(Disk.Scratch scratch, ByteBuffer buffer) {}

  private final Disk disk;
  private final Supplier<Path> folder;
  private @Nullable Open open;
  private long size;

  /** The first write asks for the folder, and makes a file there. */
  public SpillFile(Disk disk, Supplier<Path> folder) {
    this.disk = disk;
    this.folder = folder;
  }

  public long size() {
    return size;
  }

  public void append(byte[] array, int start, int length) {
    try {
      ByteBuffer buffer = open().buffer();
      for (int done = 0; done < length; ) {
        int step = Math.min(length - done, buffer.remaining());
        buffer.put(array, start + done, step);
        done += step;
        if (!buffer.hasRemaining()) {
          flush();
        }
      }
      size += length;
    } catch (IOException e) {
      throw failed("write", e);
    }
  }

  void read(long position, byte[] array, int start, int length) {
    try {
      Disk.Scratch scratch = flush();
      ByteBuffer buffer = open().buffer();
      for (int done = 0; done < length; ) {
        int step =
            scratch.read(position + done, buffer.limit(Math.min(length - done, BUFFER_BYTES)));
        if (step < 0) {
          throw new EOFException("it was cut short");
        }
        buffer.get(0, array, start + done, step).clear();
        done += step;
      }
    } catch (IOException e) {
      throw failed("read", e);
    }
  }

  /** A read-only view of bytes that were appended, for any thread. */
  public ByteBuffer map(long position, int length) {
    try {
      return flush().map(position, length);
    } catch (IOException e) {
      throw failed("read", e);
    }
  }

  private Disk.Scratch flush() throws IOException {
    Open file = open();
    for (file.buffer().flip(); file.buffer().hasRemaining(); ) {
      file.scratch().write(file.buffer());
    }
    file.buffer().clear();
    return file.scratch();
  }

  private Open open() throws IOException {
    if (open == null) {
      Path path = folder.get().resolve(UUID.randomUUID() + ".spill");
      open = new Open(disk.createScratch(path), ByteBuffer.allocateDirect(BUFFER_BYTES));
    }
    return open;
  }

  private GraftException failed(String action, IOException cause) {
    return GraftException.io(action + " a spill file", folder.get(), cause);
  }

  @Override
  public void close() {
    try {
      if (open != null) {
        open.scratch().close();
      }
    } catch (IOException e) {
      // Its bytes no longer matter, and it may be closed after the commit, which has not failed.
    }
  }
}
