package dev.graft.output;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.graft.graph.GraftException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A temporary file for what outgrows memory. It is made at the first write, and has no name from
 * then on, so that not even a killed process leaves it behind.
 */
final class ScratchFile implements AutoCloseable {
  private final Path folder = folder();
  private @Nullable FileChannel channel;
  private long size;

  private static Path folder() {
    String chosen = System.getenv("TMPDIR");
    return Path.of(
        chosen == null || chosen.isEmpty() ? System.getProperty("java.io.tmpdir") : chosen);
  }

  long size() {
    return size;
  }

  void append(ByteBuffer bytes) {
    try {
      while (bytes.hasRemaining()) {
        size += channel().write(bytes, size);
      }
    } catch (IOException e) {
      throw GraftException.io("write a temporary file (TMPDIR chooses where)", folder, e);
    }
  }

  /** Fills the buffer with the bytes from that position on. */
  void read(ByteBuffer buffer, long position) {
    try {
      for (long at = position; buffer.hasRemaining(); ) {
        int count = channel().read(buffer, at);
        if (count < 0) {
          throw new EOFException();
        }
        at += count;
      }
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  ByteBuffer map(long position, int length) {
    try {
      return channel().map(FileChannel.MapMode.READ_ONLY, position, length);
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  private GraftException unreadable(IOException cause) {
    return GraftException.io("read a temporary file", folder, cause);
  }

  private FileChannel channel() throws IOException {
    if (channel == null) {
      Path file = Files.createTempFile(folder, "graft-export", ".tmp");
      channel = FileChannel.open(file, READ, WRITE, DELETE_ON_CLOSE);
    }
    return channel;
  }

  @Override
  public void close() {
    try {
      if (channel != null) {
        channel.close();
      }
    } catch (IOException e) {
      throw GraftException.io("close a temporary file", folder, e);
    }
  }
}
