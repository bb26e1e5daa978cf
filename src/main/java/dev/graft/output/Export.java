package dev.graft.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.graph.GraftException;
import dev.graft.store.Snapshot;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * Writes a graph out, in bounded memory. Each method returns warnings of what the format could not
 * hold.
 *
 * @param labels if there are any, only the nodes and edges that have one of them are written
 * @param sorted whether the order depends on the content alone, rather than on the store
 */
public record Export(Format format, Set<String> labels, boolean sorted) {
  /**
   * Writes to a stream, and flushes it.
   *
   * @throws IOException only what the stream throws
   */
  public List<String> write(Snapshot graph, OutputStream out) throws IOException {
    Warnings warnings = new Warnings();
    if (format == Format.JSONL) {
      try (Selection content = new Selection(graph, labels, sorted, warnings)) {
        JsonLines lines = new JsonLines(graph.names());
        lines.write(content.nodeRecords(), out);
        lines.write(content.edgeRecords(), out);
      }
      out.flush();
    } else {
      TextFormat text = format.text();
      try (Selection content = new Selection(graph, labels, sorted, warnings)) {
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        text.write(content, writer, warnings);
        writer.flush();
      }
    }
    return warnings.list();
  }

  /** Writes a file or a folder, which appears whole or not at all. */
  public List<String> write(Snapshot graph, Path path) {
    try {
      return format.isFolder() ? writeFolder(graph, path) : writeFile(graph, path);
    } catch (IOException e) {
      throw GraftException.io("write", path, e);
    }
  }

  private List<String> writeFile(Snapshot graph, Path path) throws IOException {
    try (WholeFile file = WholeFile.open(path)) {
      List<String> warnings = write(graph, file.stream());
      file.publish();
      return warnings;
    }
  }

  private List<String> writeFolder(Snapshot graph, Path path) throws IOException {
    Warnings warnings = new Warnings();
    try (WholeFolder folder = new WholeFolder(path);
        Selection content = new Selection(graph, labels, sorted, warnings)) {
      format.folder().write(content, folder.folder(), warnings);
      folder.publish();
    }
    return warnings.list();
  }
}
