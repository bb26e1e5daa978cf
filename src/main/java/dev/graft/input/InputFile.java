package dev.graft.input;

import dev.graft.graph.Code;
import dev.graft.graph.GraftException;
import dev.graft.graph.InterruptibleStream;
import dev.graft.graph.Texts;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A regular file that can be read any number of times.
 *
 * @param name what reports call it; its extension gives the default format
 */
public record InputFile(Path path, String name) {
  /**
   * Saves a stream that can be read only once as a file in {@code folder}, for the caller to
   * delete.
   */
  public static InputFile spool(InputStream stream, String name, Path folder) {
    try {
      Path copy = Files.createTempFile(folder, "input", ".spool");
      try (OutputStream out = Files.newOutputStream(copy)) {
        stream.transferTo(out);
      } catch (IOException e) {
        Files.deleteIfExists(copy);
        throw e;
      }
      return new InputFile(copy, name);
    } catch (IOException e) {
      throw GraftException.io("keep a copy of " + Texts.quote(name), folder, e);
    }
  }

  /** Whether this is a pipe or the like, which must be spooled before it is read. */
  public boolean isStream() {
    return Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path);
  }

  /** A saved copy of this pipe; see {@link #spool}. */
  public InputFile spooled(Path folder) {
    try (FileChannel channel = FileChannel.open(path)) {
      return spool(new InterruptibleStream(channel), name, folder);
    } catch (IOException e) {
      throw GraftException.io("read", name, e);
    }
  }

  GraftException bad(long line, String message) {
    return new GraftException(Code.BAD_FILE, message, name, line);
  }
}
