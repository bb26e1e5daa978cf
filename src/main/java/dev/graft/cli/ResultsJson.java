package dev.graft.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.graft.graph.GraftException;
import dev.graft.graph.JsonText;
import dev.graft.graph.Report;
import dev.graft.graph.Result;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Keeps a script's results as JSON until its report is known, on disk once they are many. */
final class ResultsJson implements AutoCloseable {
  private static final int MOST_IN_MEMORY = 4 << 20;

  private final ByteArrayOutputStream newest = new ByteArrayOutputStream();
  private @Nullable FileChannel older;
  private String separator = "";

  void add(Result result) {
    Object json = ReportJson.object("columns", result.columns(), "rows", result.rows());
    newest.writeBytes((separator + JsonText.of(json)).getBytes(UTF_8));
    separator = ",";
    if (newest.size() > MOST_IN_MEMORY) {
      try {
        if (older == null) {
          Path file = Files.createTempFile("graft-results", ".json");
          older = FileChannel.open(file, READ, WRITE, DELETE_ON_CLOSE);
        }
        newest.writeTo(Channels.newOutputStream(older));
      } catch (IOException e) {
        throw GraftException.io("write the results", System.getProperty("java.io.tmpdir"), e);
      }
      newest.reset();
    }
  }

  /** Prints the report with the results as its last key. */
  void printWith(Report report, Terminal terminal) {
    String object = JsonText.of(ReportJson.of(report));
    OutputStream out = terminal.stream();
    try {
      out.write((object.substring(0, object.length() - 1) + ",\"results\":[").getBytes(UTF_8));
      if (older != null) {
        Channels.newInputStream(older.position(0)).transferTo(out);
      }
      newest.writeTo(out);
    } catch (IOException e) {
      if (!terminal.isPipeClosed()) {
        throw new UncheckedIOException(e);
      }
    }
    terminal.line("]}");
  }

  @Override
  public void close() {
    try {
      if (older != null) {
        older.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
