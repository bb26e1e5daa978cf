package dev.graft;

import dev.graft.graph.Edge;
import dev.graft.graph.Entity;
import dev.graft.graph.Node;
import dev.graft.graph.Origin;
import dev.graft.graph.Schema;
import dev.graft.graph.Stats;
import dev.graft.graph.Texts;
import dev.graft.graph.ValueType;
import dev.graft.graph.Version;
import dev.graft.output.Outline;
import dev.graft.store.Snapshot;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * One whole version of a graph, which later writes do not change. It is safe for many threads. Its
 * streams read from the store as they go, in no promised order, and end when it is closed.
 */
public final class Graph implements AutoCloseable {
  private final Snapshot snapshot;

  Graph(Snapshot snapshot) {
    this.snapshot = snapshot;
  }

  /** Its entry in the log, with its number and fingerprint. */
  public Version version() {
    return snapshot.info();
  }

  /** The model, and what is declared. */
  public Schema schema() {
    return snapshot.schema();
  }

  /** Counts by label, property and type. They are stored, so this reads no entity. */
  public Stats stats() {
    return snapshot.stats();
  }

  /** The size of the store on disk, with all its versions. */
  public long storeBytes() {
    return snapshot.storeBytes();
  }

  /** The node with that id. Where ids are ints, "007" and "7.0" find the node "7". */
  public Optional<Node> node(String id) {
    Node node = snapshot.node(id);
    if (node != null || snapshot.schema().idType().base() != ValueType.INT) {
      return Optional.ofNullable(node);
    }
    try {
      return Optional.ofNullable(snapshot.node(Long.toString(new BigDecimal(id).longValueExact())));
    } catch (NumberFormatException | ArithmeticException noInt) {
      return Optional.empty();
    }
  }

  /** The edge with that id. */
  public Optional<Edge> edge(String id) {
    return Optional.ofNullable(snapshot.edge(id));
  }

  /** All nodes. */
  public Stream<Node> nodes() {
    return stream(snapshot.nodes());
  }

  /** All edges. */
  public Stream<Edge> edges() {
    return stream(snapshot.edges());
  }

  /** The edges that start or end at any of the nodes, each once. It scans all edges. */
  public Stream<Edge> edgesOf(Collection<String> nodeIds) {
    return stream(snapshot.edgesOf(nodeIds));
  }

  /** Which labels the edges join. It scans the whole graph. */
  public List<Connection> connections() {
    Map<List<String>, Long> counts = new HashMap<>();
    for (Outline.Link link : Outline.of(snapshot).links()) {
      for (String from : labels(link.from())) {
        for (String to : labels(link.to())) {
          counts.merge(List.of(from, link.label(), to), link.count(), Long::sum);
        }
      }
    }
    List<Connection> connections = new ArrayList<>();
    counts.forEach((k, n) -> connections.add(new Connection(k.get(0), k.get(1), k.get(2), n)));
    connections.sort(
        Comparator.comparing(Connection::from, Texts.BY_CODE_POINT)
            .thenComparing(Connection::label, Texts.BY_CODE_POINT)
            .thenComparing(Connection::to, Texts.BY_CODE_POINT));
    return connections;
  }

  private static List<String> labels(Outline.@Nullable Group group) {
    return group == null || group.labels().isEmpty() ? List.of("") : group.labels();
  }

  /** The write that last changed the entity; empty if this graph does not have it. */
  public Optional<Origin> origin(Entity entity) {
    return Optional.ofNullable(snapshot.origin(entity));
  }

  /**
   * Exports to a file or a folder, which appears whole or not at all.
   *
   * @return warnings of what the format cannot hold
   */
  public List<String> export(ExportJob job, Path path) {
    return job.export().write(snapshot, path);
  }

  /**
   * Exports to a stream, in a format that is one file.
   *
   * @return warnings of what the format cannot hold
   * @throws IOException if the stream does
   */
  public List<String> export(ExportJob job, OutputStream out) throws IOException {
    return job.export().write(snapshot, out);
  }

  @Override
  public void close() {
    snapshot.close();
  }

  static <T> Stream<T> stream(Iterable<T> items) {
    return StreamSupport.stream(items.spliterator(), false);
  }
}
