package dev.graft.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import dev.graft.graph.Code;
import dev.graft.graph.GraftException;
import dev.graft.graph.Texts;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/**
 * A folder that appears whole, on {@link #publish}, or not at all. It takes the place only of an
 * empty folder, or of an earlier export to which nothing was added.
 */
final class WholeFolder implements Closeable {
  /** Lists the files that an export wrote, and that the next one may therefore remove. */
  private static final String INVENTORY = ".graft-export";

  private final Path path;
  private final Staging staging;
  private final Folder folder;

  WholeFolder(Path path) throws IOException {
    this.path = path;
    requireReplaceable();
    staging = new Staging(path);
    folder = new Folder(staging.path());
    try {
      Files.createDirectory(staging.path());
      staging.inheritPermissions();
    } catch (IOException e) {
      staging.close();
      throw e;
    }
  }

  Folder folder() {
    return folder;
  }

  void publish() throws IOException {
    folder.flush();
    Files.write(staging.path().resolve(INVENTORY), folder.names());
    for (Path file : Staging.entries(staging.path())) {
      Staging.force(file);
    }
    requireReplaceable();
    if (Files.exists(path)) {
      replace(staging.target());
    } else {
      Files.move(staging.path(), staging.target(), ATOMIC_MOVE);
    }
  }

  private void replace(Path target) throws IOException {
    try (Staging old = new Staging(target)) {
      Files.move(target, old.path(), ATOMIC_MOVE);
      try {
        Files.move(staging.path(), target, ATOMIC_MOVE);
      } catch (IOException e) {
        Files.move(old.path(), target, ATOMIC_MOVE);
        throw e;
      }
    }
  }

  private void requireReplaceable() throws IOException {
    if (!Files.exists(path)) {
      return;
    }
    if (!Files.isDirectory(path)) {
      throw refusal("this is a file, and the export is a folder");
    }
    if (Files.isSameFile(path, Path.of("."))) {
      throw refusal("this is the working folder, which an export cannot take the place of");
    }
    Set<String> ours = new HashSet<>(Set.of(INVENTORY));
    if (Files.isRegularFile(path.resolve(INVENTORY))) {
      ours.addAll(Files.readAllLines(path.resolve(INVENTORY)));
    }
    for (Path entry : Staging.entries(path)) {
      String name = String.valueOf(entry.getFileName());
      if (!ours.contains(name) || !Files.isRegularFile(entry, NOFOLLOW_LINKS)) {
        throw refusal("this folder holds " + Texts.quote(name) + ", which no export wrote");
      }
    }
  }

  private GraftException refusal(String cause) {
    return new GraftException(Code.USAGE, cause + "; give --out a new folder", path.toString(), 0);
  }

  @Override
  public void close() throws IOException {
    staging.close();
  }
}
