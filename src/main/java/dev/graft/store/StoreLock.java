package dev.graft.store;

import dev.graft.graph.Code;
import dev.graft.graph.GraftException;
import dev.graft.graph.Texts;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes the one writer's lock on a folder, and makes the folder if the store is new. */
final class StoreLock {
  private static final long POLL_MILLIS = 25;

  /** Another's first run may fail, and take the folder away just after it was made. */
  private static final int MOST_ATTEMPTS = 200;

  /** The root of a fresh volume has it, and is empty all the same. */
  private static final String LOST_AND_FOUND = "lost+found";

  private final Disk disk;
  private final Path folder;

  /** The folders that it made, innermost first. */
  private final Deque<Path> made = new ArrayDeque<>();

  private @Nullable Closeable held;

  private StoreLock(Folder folder) {
    this.disk = folder.disk();
    this.folder = folder.path();
  }

  static StoreLock take(Folder folder, Duration wait) {
    StoreLock lock = new StoreLock(folder);
    long start = System.nanoTime();
    try {
      while (!lock.tryTake()) {
        if (Duration.ofNanos(System.nanoTime() - start).compareTo(wait) >= 0) {
          String cure = wait.isZero() ? "or wait for it with --wait 10m" : "or give --wait longer";
          throw lock.locked("another graft is writing to this store; try again later, " + cure);
        }
        Thread.sleep(POLL_MILLIS);
      }
      return lock;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw lock.locked("interrupted while another graft was writing to this store");
    } catch (IOException e) {
      lock.removeFolders();
      throw GraftException.io("write the store", folder.path(), e);
    }
  }

  private GraftException locked(String message) {
    return new GraftException(Code.LOCKED, message, folder.toString(), 0);
  }

  private boolean tryTake() throws IOException {
    for (int attempt = 1; ; attempt++) {
      try {
        if (attempt > 1) {
          create(folder.toAbsolutePath());
        }
        checkIsStoreOrEmpty(disk, folder);
        held = disk.tryLock(folder.resolve(FileNames.LOCK));
        return held != null;
      } catch (NoSuchFileException e) {
        if (attempt == MOST_ATTEMPTS) {
          throw e;
        }
      }
    }
  }

  /** Refuses a folder that {@link #take} would refuse, without locking or making it. */
  static void checkUsable(Disk disk, Path folder) {
    try {
      checkIsStoreOrEmpty(disk, folder);
    } catch (NoSuchFileException e) {
      // A writer would make it.
    } catch (IOException e) {
      throw GraftException.io("read the store", folder, e);
    }
  }

  private static void checkIsStoreOrEmpty(Disk disk, Path folder) throws IOException {
    List<String> names;
    try {
      names = disk.list(folder);
    } catch (NotDirectoryException e) {
      throw misplaced(folder, "this is a file");
    }
    if (names.contains(FileNames.MANIFEST)) {
      return;
    }
    for (String name : names) {
      if (!FileNames.isGenerated(name)
          && !name.equals(FileNames.LOCK)
          && !name.equals(LOST_AND_FOUND)) {
        throw misplaced(folder, "this folder is not a store, and holds " + Texts.quote(name));
      }
    }
  }

  private static GraftException misplaced(Path folder, String cause) {
    String message = cause + "; give --store a folder that is absent or empty, or a store";
    return new GraftException(Code.USAGE, message, folder.toString(), 0);
  }

  private void create(Path path) throws IOException {
    try {
      createInParent(path);
    } catch (NoSuchFileException e) {
      Path parent = path.getParent();
      if (parent == null) {
        throw e;
      }
      create(parent);
      createInParent(path);
    }
  }

  private void createInParent(Path path) throws IOException {
    try {
      disk.createFolder(path, false);
      made.addFirst(path);
    } catch (FileAlreadyExistsException e) {
      // Another writer was first, and the lock decides between the two.
    }
  }

  /** Makes the path to a new store outlast a power loss. */
  void forceParents() throws IOException {
    Set<Path> children = new LinkedHashSet<>(made);
    children.add(folder.toAbsolutePath());
    for (Path child : children) {
      Path parent = child.getParent();
      if (parent != null) {
        disk.forceFolder(parent);
      }
    }
  }

  /** Where no store came to be: takes away the lock's file and the folders that it made. */
  void removeTraces() throws IOException {
    disk.delete(folder.resolve(FileNames.LOCK));
    removeFolders();
  }

  private void removeFolders() {
    try {
      for (Path path : made) {
        disk.delete(path);
      }
    } catch (IOException e) {
      // Someone else has put a file there, and so the folder is theirs.
    }
  }

  void release() {
    if (held != null) {
      Folder.closeQuietly(held);
      held = null;
    }
  }
}
