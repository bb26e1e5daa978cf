package dev.graft.store;

import dev.graft.graph.Bytes;
import dev.graft.graph.GraftException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;

/** The folder of a store or of scratch space. Its failures are {@link GraftException}s. */
final class Folder {
  private final Disk disk;
  private final Path path;
  private final boolean durable;
  private boolean sealed;

  /** A file that has all its bytes, which the disk may not have yet. */
  final class Written {
    private final Path file;
    private final Disk.Writer writer;

    private Written(Path file, Disk.Writer writer) {
      this.file = file;
      this.writer = writer;
    }

    void forceAndClose() {
      try (writer) {
        if (durable) {
          writer.force();
        }
      } catch (IOException e) {
        throw GraftException.io("write", file, e);
      }
    }
  }

  private Folder(Disk disk, Path path, boolean durable) {
    this.disk = disk;
    this.path = path;
    this.durable = durable;
  }

  static Folder ofStore(Disk disk, Path path) {
    return new Folder(disk, path, true);
  }

  /** Makes a private folder among the system's temporary files, in which nothing is forced. */
  static Folder temporary(Disk disk) {
    Folder system = new Folder(disk, Path.of(System.getProperty("java.io.tmpdir")), false);
    return new Folder(disk, system.createTemporaryFolder(true), false);
  }

  Disk disk() {
    return disk;
  }

  Path path() {
    return path;
  }

  /** A name that no other process or machine will choose. */
  String newName(String suffix) {
    return FileNames.of(disk.random(), suffix);
  }

  synchronized Path createTemporaryFolder(boolean ownerOnly) {
    checkNotSealed();
    Path folder = path.resolve(newName(FileNames.TEMPORARY));
    try {
      disk.createFolder(folder, ownerOnly);
    } catch (IOException e) {
      throw GraftException.io("make a folder for scratch files", path, e);
    }
    return folder;
  }

  Written write(String name, ByteBuffer bytes) {
    Path file = path.resolve(name);
    try {
      Disk.Writer writer = create(file);
      try {
        while (bytes.hasRemaining()) {
          writer.write(bytes);
        }
      } catch (IOException e) {
        closeQuietly(writer);
        throw e;
      }
      return new Written(file, writer);
    } catch (IOException e) {
      throw GraftException.io("write", file, e);
    }
  }

  void writeAndForce(String name, Bytes bytes) {
    write(name, ByteBuffer.wrap(bytes.array(), 0, bytes.size())).forceAndClose();
  }

  private synchronized Disk.Writer create(Path file) throws IOException {
    checkNotSealed();
    return disk.create(file);
  }

  /** Refuses new files from now on, so that a thread that still runs leaves none behind. */
  synchronized void seal() {
    sealed = true;
  }

  private void checkNotSealed() {
    if (sealed) {
      throw new IllegalStateException("the transaction is closed");
    }
  }

  /** For a file that was only read, or whose bytes no longer matter. */
  static void closeQuietly(Closeable file) {
    try {
      file.close();
    } catch (IOException e) {
      // The handle is gone either way, and nothing is lost.
    }
  }
}
