package dev.graft.store;

import dev.graft.graph.Hash128;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a store asks of the machine, but for the scratch pages of {@code edits}. Tests put a
 * failing one in its place.
 */
public interface Disk {
  /** The machine's own file system. */
  Disk LOCAL = new LocalDisk();

  /** An open file, which many threads may read, and which an interrupt does not close. */
  interface Reader extends Closeable {
    long size() throws IOException;

    /** Reads up to {@code length} bytes and returns how many, or -1 past the end. */
    int read(long position, byte[] target, int start, int length) throws IOException;
  }

  /** A new file, written from start to end. */
  interface Writer extends Closeable {
    /** Takes some or all of the remaining bytes. */
    void write(ByteBuffer bytes) throws IOException;

    /** Makes the bytes outlast a power loss; {@link Disk#forceFolder} does so for the name. */
    void force() throws IOException;
  }

  /** A file that goes when it is closed, or with the process. For one thread at a time. */
  interface Scratch extends Closeable {
    /** Appends some or all of the remaining bytes. */
    void write(ByteBuffer bytes) throws IOException;

    /** Reads some bytes and returns how many, or -1 past the end. */
    int read(long position, ByteBuffer target) throws IOException;

    /** A read-only view of bytes that were written, and so own their blocks. For any thread. */
    ByteBuffer map(long position, int length) throws IOException;
  }

  /** Opens a file; throws {@link NoSuchFileException} if there is none. */
  Reader open(Path file) throws IOException;

  /** Makes a file that must not exist. */
  Writer create(Path file) throws IOException;

  /** Makes a scratch file that must not exist. */
  Scratch createScratch(Path file) throws IOException;

  /** Replaces the target in one step. */
  void rename(Path source, Path target) throws IOException;

  /** Removes a file or an empty folder, if it is there. */
  void delete(Path path) throws IOException;

  /** Removes a file, or a folder with all that it holds, if it is there. Follows no link. */
  void deleteTree(Path path) throws IOException;

  /** Makes a folder that must not exist, in one that must. */
  void createFolder(Path folder, boolean ownerOnly) throws IOException;

  /** The names in a folder. */
  List<String> list(Path folder) throws IOException;

  /** Makes the folder's names, as they are now, outlast a power loss. */
  void forceFolder(Path folder) throws IOException;

  /**
   * Locks a file, which it makes if need be, against other processes and threads. The holder may
   * delete the file.
   *
   * @return what releases the lock, or null if another has it
   */
  @Nullable Closeable tryLock(Path file) throws IOException;

  /** 128 bits that nobody can predict. */
  Hash128 random();
}
