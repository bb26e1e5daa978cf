package dev.graft.output.neo4j;

import dev.graft.graph.Change;
import dev.graft.graph.Edge;
import dev.graft.graph.Entity;
import dev.graft.graph.Kind;
import dev.graft.graph.Node;
import dev.graft.graph.Packed;
import dev.graft.store.Finder;
import dev.graft.store.Snapshot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.neo4j.driver.Values;

/**
 * What a database has of graft's and the graph has not: entities, labels and properties. It reads
 * the names of everything there, and no values; sending the whole graph puts those right.
 */
final class Leftovers implements Delta {
  /** Looked up together, in the store's order, so that each of its pages is read once for them. */
  private static final int CHUNK = 50_000;

  private static final String NODES =
      "MATCH (n:Graft) WHERE n._id = toStringOrNull(n._id) RETURN n._id, labels(n), keys(n)";

  private static final String EDGES =
      "MATCH (a:Graft)-[r]->(b:Graft) WHERE "
          + Cypher.IS_OURS
          + " AND a._id = toStringOrNull(a._id) AND b._id = toStringOrNull(b._id)"
          + " RETURN r._id, type(r), a._id, b._id, r._rank, keys(r)";

  private final Server server;
  private final Snapshot graph;
  private final OwnNames names;
  private boolean deletesNodes;

  private record Found(Entity entity, Packed key) {}

  Leftovers(Server server, Snapshot graph, OwnNames names) {
    this.server = server;
    this.graph = graph;
    this.names = names;
  }

  @Override
  public void writtenNodes(Consumer<Change> action) {
    compare(
        NODES,
        this::node,
        change -> {
          if (change.after() == null) {
            deletesNodes = true;
          } else {
            action.accept(change);
          }
        });
  }

  @Override
  public void edges(Consumer<Change> action) {
    compare(EDGES, this::edge, action);
  }

  @Override
  public void deletedNodes(Consumer<Change> action) {
    if (deletesNodes) {
      compare(
          NODES,
          this::node,
          change -> {
            if (change.after() == null) {
              action.accept(change);
            }
          });
    }
  }

  private Node node(Record row) {
    List<String> labels = new ArrayList<>(row.get(1).asList(Values.ofString()));
    labels.retainAll(names.labels());
    return new Node(row.get(0).asString(), labels, own(row.get(2), names.nodeProperties()));
  }

  /** Null for a relationship whose id or rank is of a type that graft never writes. */
  private @Nullable Edge edge(Record row) {
    String id = row.get(0).asObject() instanceof String text ? text : null;
    Long rank = row.get(4).asObject() instanceof Long number ? number : null;
    if (id == null && rank == null) {
      return null;
    }
    return new Edge(
        id,
        row.get(1).asString(),
        row.get(2).asString(),
        row.get(3).asString(),
        id != null || rank == null ? 0 : rank,
        own(row.get(5), names.edgeProperties()));
  }

  private static Map<String, Object> own(Value keys, Set<String> own) {
    Map<String, Object> properties = new HashMap<>();
    for (String name : keys.values(Values.ofString())) {
      if (own.contains(name)) {
        properties.put(name, true);
      }
    }
    return properties;
  }

  private void compare(
      String query, Function<Record, @Nullable Entity> reader, Consumer<Change> action) {
    List<Found> chunk = new ArrayList<>();
    server.stream(
        query,
        row -> {
          Entity entity = reader.apply(row);
          if (entity != null) {
            chunk.add(new Found(entity, graph.packer().pack(entity)));
          }
          if (chunk.size() == CHUNK) {
            compare(chunk, action);
          }
        });
    compare(chunk, action);
  }

  private void compare(List<Found> chunk, Consumer<Change> action) {
    chunk.sort(Comparator.comparing(found -> found.key().hash, Long::compareUnsigned));
    Map<Kind, Finder> finders = new EnumMap<>(Kind.class);
    for (Found found : chunk) {
      Packed record = finders.computeIfAbsent(found.key().kind, graph::finder).find(found.key());
      Entity there = found.entity();
      Entity wanted = record == null ? null : Conversion.QUIET.of(graph.packer().unpack(record));
      if (wanted == null
          || (there instanceof Edge edge && !ChangeWriter.inOnePlace(edge, (Edge) wanted))) {
        action.accept(new Change(there, null));
      } else if (!wanted.labels().containsAll(there.labels())
          || !wanted.properties().keySet().containsAll(there.properties().keySet())) {
        action.accept(new Change(there, wanted));
      }
    }
    chunk.clear();
  }
}
