package dev.graft.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;

/**
 * A hidden name beside a target, under which its new content is made. Whatever is still there is
 * removed on closing, and also when a signal ends the process.
 */
final class Staging implements Closeable {
  private final Path target;
  private final Path path;
  private final Thread onExit = new Thread(this::removeOnExit);

  Staging(Path wanted) throws IOException {
    target = Files.exists(wanted) ? wanted.toRealPath() : wanted.toAbsolutePath();
    long unique = ThreadLocalRandom.current().nextLong();
    path = target.resolveSibling(".graft-" + Long.toHexString(unique) + ".tmp");
    Path parent = target.getParent();
    if (parent != null && !Files.exists(parent)) {
      Files.createDirectories(parent);
    }
    Runtime.getRuntime().addShutdownHook(onExit);
  }

  /** The place to replace: where a symbolic link leads, so that the link stays. */
  Path target() {
    return target;
  }

  Path path() {
    return path;
  }

  /** Keeps a private export private when it is written anew. */
  void inheritPermissions() throws IOException {
    PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (old != null && Files.exists(target)) {
      Files.setPosixFilePermissions(path, old.readAttributes().permissions());
    }
  }

  static void force(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      channel.force(true);
    }
  }

  static List<Path> entries(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    }
  }

  private void remove() throws IOException {
    if (Files.isDirectory(path, NOFOLLOW_LINKS)) {
      for (Path file : entries(path)) {
        Files.deleteIfExists(file);
      }
    }
    Files.deleteIfExists(path);
  }

  private void removeOnExit() {
    try {
      remove();
    } catch (IOException e) {
      path.toFile().delete(); // a last try: nobody is left to tell
    }
  }

  @Override
  public void close() throws IOException {
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException exiting) {
      return; // the hook is at work
    }
    remove();
  }
}
