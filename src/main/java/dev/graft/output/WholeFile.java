package dev.graft.output;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import dev.graft.graph.Code;
import dev.graft.graph.GraftException;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file that appears whole, on {@link #publish}, or not at all. */
public final class WholeFile implements Closeable {
  private final @Nullable Staging staging;
  private final OutputStream out;

  private WholeFile(@Nullable Staging staging, OutputStream out) {
    this.staging = staging;
    this.out = out;
  }

  /** Starts the file, and so finds out at once whether it can be written. */
  public static WholeFile open(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      throw new GraftException(Code.USAGE, "this is a folder; name a file", path.toString(), 0);
    }
    if (isStream(path)) {
      return new WholeFile(null, Files.newOutputStream(path, APPEND));
    }
    Staging staging = new Staging(path);
    try {
      WholeFile file = new WholeFile(staging, Files.newOutputStream(staging.path(), CREATE_NEW));
      staging.inheritPermissions();
      return file;
    } catch (IOException e) {
      staging.close();
      throw e;
    }
  }

  /** Pipes, devices and open descriptors are written to, never replaced. */
  private static boolean isStream(Path path) {
    return path.startsWith("/dev/stdout")
        || path.startsWith("/dev/stderr")
        || path.startsWith("/dev/fd")
        || (Files.exists(path) && !Files.isRegularFile(path));
  }

  /** Not buffered. */
  public OutputStream stream() {
    return out;
  }

  public void publish() throws IOException {
    out.close();
    if (staging != null) {
      Staging.force(staging.path());
      Files.move(staging.path(), staging.target(), ATOMIC_MOVE);
    }
  }

  @Override
  public void close() throws IOException {
    try (staging) {
      out.close();
    }
  }
}
