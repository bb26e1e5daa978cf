package dev.graft;

import dev.graft.graph.Change;
import dev.graft.graph.ChangeSummary;
import dev.graft.output.DiffScript;
import dev.graft.output.Format;
import dev.graft.store.Snapshot;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;

/** What turns one version of a graph into another. It keeps both open until it is closed. */
public final class Diff implements AutoCloseable {
  private final Snapshot before;
  private final Snapshot after;

  Diff(Snapshot before, Snapshot after) {
    this.before = before;
    this.after = after;
  }

  /** The changes, nodes before edges, read as the stream is. */
  public Stream<Change> changes() {
    return Graph.stream(after.changesSince(before));
  }

  /** The changes, counted by label and property. */
  public ChangeSummary summary() {
    return after.summarySince(before);
  }

  /**
   * Writes a script that makes the changes.
   *
   * @param format "gql", "ngql" or "cypher"
   * @return warnings of what the format cannot hold
   * @throws IOException if the stream does
   */
  public List<String> writeScript(String format, OutputStream out) throws IOException {
    return DiffScript.write(before, after, Format.named(format), out);
  }

  @Override
  public void close() {
    before.close();
    after.close();
  }
}
