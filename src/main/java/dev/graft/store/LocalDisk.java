package dev.graft.store;

import dev.graft.graph.Hash128;
import dev.graft.graph.Slice;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The real file system. No write is mapped, so a full disk is an exception and never a signal. */
final class LocalDisk implements Disk {
  /** Closing any channel of a file drops the process's lock on it, so none may open it twice. */
  private static final Set<Path> LOCKED = ConcurrentHashMap.newKeySet();

  /** Not a channel: interrupting one reader would close that for all of them. */
  private record FileReader(RandomAccessFile file) implements Reader {
    @Override
    public long size() throws IOException {
      return file.length();
    }

    @Override
    public synchronized int read(long position, byte[] target, int start, int length)
        throws IOException {
      file.seek(position);
      return file.read(target, start, length);
    }

    @Override
    public synchronized void close() throws IOException {
      file.close();
    }
  }

  private record ChannelWriter(FileChannel channel) implements Writer {
    @Override
    public void write(ByteBuffer bytes) throws IOException {
      channel.write(bytes);
    }

    @Override
    public void force() throws IOException {
      channel.force(true);
    }

    @Override
    public void close() throws IOException {
      channel.close();
    }
  }

  private record ChannelScratch(FileChannel channel) implements Scratch {
    @Override
    public void write(ByteBuffer bytes) throws IOException {
      channel.write(bytes);
    }

    @Override
    public int read(long position, ByteBuffer target) throws IOException {
      return channel.read(target, position);
    }

    @Override
    public ByteBuffer map(long position, int length) throws IOException {
      return channel.map(FileChannel.MapMode.READ_ONLY, position, length);
    }

    @Override
    public void close() throws IOException {
      channel.close();
    }
  }

  private record HeldLock(Path file, FileChannel channel) implements Closeable {
    @Override
    public void close() throws IOException {
      try {
        channel.close();
      } finally {
        LOCKED.remove(file);
      }
    }
  }

  @Override
  public Reader open(Path file) throws IOException {
    try {
      return new FileReader(new RandomAccessFile(file.toFile(), "r"));
    } catch (FileNotFoundException e) {
      // That exception stands for every cause. This call names it, unless the file has just come.
      FileChannel.open(file).close();
      return new FileReader(new RandomAccessFile(file.toFile(), "r"));
    }
  }

  @Override
  public Writer create(Path file) throws IOException {
    return new ChannelWriter(
        FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE));
  }

  @Override
  public Scratch createScratch(Path file) throws IOException {
    return new ChannelScratch(
        FileChannel.open(
            file,
            StandardOpenOption.CREATE_NEW,
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE));
  }

  @Override
  public void rename(Path source, Path target) throws IOException {
    Files.move(source, target, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void delete(Path path) throws IOException {
    Files.deleteIfExists(path);
  }

  @Override
  public void deleteTree(Path path) throws IOException {
    if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      for (String name : list(path)) {
        deleteTree(path.resolve(name));
      }
    }
    delete(path);
  }

  @Override
  public void createFolder(Path folder, boolean ownerOnly) throws IOException {
    if (ownerOnly && folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.createDirectory(
          folder,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    } else {
      Files.createDirectory(folder);
    }
  }

  @Override
  public List<String> list(Path folder) throws IOException {
    List<String> names = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        names.add(entry.getFileName().toString());
      }
    } catch (DirectoryIteratorException e) {
      throw new IOException(e.getMessage(), e);
    }
    return names;
  }

  /** Outlasts an interrupt, which would else leave the outcome of a commit unknown. */
  @Override
  public void forceFolder(Path folder) throws IOException {
    boolean interrupted = Thread.interrupted();
    try (FileChannel channel = FileChannel.open(folder)) {
      channel.force(true);
    } catch (ClosedByInterruptException e) {
      forceFolder(folder);
    } catch (AccessDeniedException e) {
      // Windows opens no folder, and a store's parent need not be readable: nothing can be done.
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  @Override
  public @Nullable Closeable tryLock(Path file) throws IOException {
    Path real = file.resolveSibling(".").toRealPath().resolve(file.getFileName());
    if (!LOCKED.add(real)) {
      return null;
    }
    FileChannel channel = null;
    try {
      channel = lockedChannel(real);
      return channel == null ? null : new HeldLock(real, channel);
    } finally {
      if (channel == null) {
        LOCKED.remove(real);
      }
    }
  }

  private static @Nullable FileChannel lockedChannel(Path file) throws IOException {
    FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE).close();
    Object identity = identityOf(file);
    FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE);
    boolean held = false;
    try {
      // A lock on a file that its last holder has deleted meanwhile would keep nobody out.
      held = channel.tryLock() != null && Objects.equals(identity, identityOf(file));
      return held ? channel : null;
    } finally {
      if (!held) {
        channel.close();
      }
    }
  }

  private static @Nullable Object identityOf(Path file) throws IOException {
    return Files.readAttributes(file, BasicFileAttributes.class).fileKey();
  }

  /** Asks the system directly where it can, since SecureRandom takes long to start. */
  @Override
  public Hash128 random() {
    byte[] bits = new byte[2 * Long.BYTES];
    try (InputStream device = new FileInputStream("/dev/urandom")) {
      device.readNBytes(bits, 0, bits.length);
    } catch (IOException e) {
      new SecureRandom().nextBytes(bits);
    }
    return Hash128.read(Slice.of(bits));
  }
}
