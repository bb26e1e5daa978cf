package dev.graft.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.store.Snapshot;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;

/** Writes the script that turns one version of a store into another. */
public final class DiffScript {
  private DiffScript() {}

  /**
   * Writes to a stream, flushes it, and returns warnings of what the format could not hold.
   *
   * @throws IOException only what the stream throws
   */
  public static List<String> write(Snapshot before, Snapshot after, Format format, OutputStream out)
      throws IOException {
    Warnings warnings = new Warnings();
    try (VersionPair versions = new VersionPair(before, after)) {
      Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
      format.diff().write(versions, writer, warnings);
      writer.flush();
    }
    return warnings.list();
  }
}
