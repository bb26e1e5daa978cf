package dev.graft.pipeline.spill;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.graft.graph.GraftException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A file that is only appended to, and that is gone with the process. For one thread at a time. */
public final class SpillFile implements AutoCloseable {
  private static final int BUFFER_BYTES = 256 << 10;

  private record Open(Path path, FileChannel channel, ByteBuffer buffer) {}

  private final Supplier<Path> folder;
  private @Nullable Open open;
  private long size;

  /** The first write asks for the folder, and makes a file there. */
  public SpillFile(Supplier<Path> folder) {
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
      FileChannel channel = flush();
      ByteBuffer buffer = open().buffer();
      for (int done = 0; done < length; ) {
        int step =
            channel.read(buffer.limit(Math.min(length - done, BUFFER_BYTES)), position + done);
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
      return flush().map(FileChannel.MapMode.READ_ONLY, position, length);
    } catch (IOException e) {
      throw failed("read", e);
    }
  }

  private FileChannel flush() throws IOException {
    Open file = open();
    for (file.buffer().flip(); file.buffer().hasRemaining(); ) {
      file.channel().write(file.buffer());
    }
    file.buffer().clear();
    return file.channel();
  }

  private Open open() throws IOException {
    if (open == null) {
      Path path = folder.get().resolve(UUID.randomUUID() + ".spill");
      FileChannel channel = FileChannel.open(path, CREATE_NEW, READ, WRITE, DELETE_ON_CLOSE);
      open = new Open(path, channel, ByteBuffer.allocateDirect(BUFFER_BYTES));
    }
    return open;
  }

  private GraftException failed(String action, IOException cause) {
    return GraftException.io(action, open == null ? folder.get() : open.path(), cause);
  }

  @Override
  public void close() {
    try {
      if (open != null) {
        open.channel().close();
      }
    } catch (IOException e) {
      throw failed("close", e);
    }
  }
}
