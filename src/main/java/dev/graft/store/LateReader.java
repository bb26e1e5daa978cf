package dev.graft.store;

import java.io.IOException;
import java.nio.channels.ClosedChannelException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Opens its file when it is first read. Safe for many threads. */
final class LateReader implements Disk.Reader {
  private final Disk disk;
  private final Path path;
  private Disk.@Nullable Reader opened;
  private boolean closed;

  LateReader(Disk disk, Path path) {
    this.disk = disk;
    this.path = path;
  }

  private synchronized Disk.Reader opened() throws IOException {
    if (closed) {
      throw new ClosedChannelException();
    }
    if (opened == null) {
      opened = disk.open(path);
    }
    return opened;
  }

  @Override
  public long size() throws IOException {
    return opened().size();
  }

  @Override
  public int read(long position, byte[] target, int start, int length) throws IOException {
    return opened().read(position, target, start, length);
  }

  @Override
  public synchronized void close() throws IOException {
    closed = true;
    if (opened != null) {
      opened.close();
    }
  }
}
