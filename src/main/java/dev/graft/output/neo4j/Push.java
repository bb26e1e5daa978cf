package dev.graft.output.neo4j;

import dev.graft.graph.Change;
import dev.graft.graph.Code;
import dev.graft.graph.GraftException;
import dev.graft.graph.Node;
import dev.graft.graph.PushReport;
import dev.graft.graph.PushReport.Sent;
import dev.graft.graph.PushReport.Way;
import dev.graft.graph.Texts;
import dev.graft.output.Warnings;
import dev.graft.store.Snapshot;
import dev.graft.store.Store;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Brings a Neo4j database to the newest version of a store. */
public final class Push {
  private final Store store;
  private final Snapshot graph;
  private final Server server;
  private final PushOptions options;
  private final Warnings warnings = new Warnings();
  private final Conversion conversion = new Conversion(warnings);
  private final Tally nodes = new Tally();
  private final Tally edges = new Tally();

  private static final class Tally {
    long written;
    long deleted;

    Sent sent() {
      return new Sent(written, deleted);
    }
  }

  /** Where a dry run's statements go. */
  private static final class Nowhere implements Destination {
    @Override
    public void define(String statement) {}

    @Override
    public void write(List<Statement> statements) {}

    @Override
    public void sweep(Cypher.Sweep sweep, List<?> rows) {}
  }

  private Push(Store store, Snapshot graph, Server server, PushOptions options) {
    this.store = store;
    this.graph = graph;
    this.server = server;
    this.options = options;
  }

  /** It takes no lock on the store, and writes nothing there. */
  public static PushReport run(Store store, PushOptions options) {
    Address address = Address.parse(options.address());
    try (Snapshot graph = store.read()) {
      OwnNames names = OwnNames.of(graph.stats());
      try (Server server = Server.connect(address, options)) {
        return new Push(store, graph, server, options).run(names);
      }
    }
  }

  private PushReport run(OwnNames names) {
    Marker found = Marker.read(server);
    boolean bare = count(Reserved.NODE) == 0 && count(Reserved.REMNANT) == 0;
    Marker start = survey(found, bare, names);
    if (start.describesWhole(graph)) {
      return report(Way.NOTHING, start);
    }
    try (Route route = new Route(store, graph, conversion)) {
      Way way = route.startFrom(start, bare, server);
      options.progress().begin("pushing", route.length());
      if (options.dryRun()) {
        send(route, false, new Nowhere());
      } else {
        commit(route, way, start);
      }
      return report(way, start);
    }
  }

  /**
   * What the database holds, as a marker that also has the names of this push.
   *
   * @param bare whether it has no node of graft's
   */
  private Marker survey(@Nullable Marker found, boolean bare, OwnNames names) {
    boolean ours = found != null && found.store().equals(graph.storeIdentity());
    if (found != null && !ours && !options.takeOver()) {
      throw new GraftException(
          Code.TARGET,
          "this database holds the graph of another store ("
              + Texts.quote(found.store())
              + "); pass --take-over to replace that graph with this one, or use another database");
    }
    if (found == null) {
      if (!bare) {
        warnings.add(
            "the database has nodes labelled Graft but no marker; they are taken for an older state of this graph");
      }
      return new Marker(
          "", 0, bare ? Route.EMPTY_GRAPH : Marker.UNKNOWN, Set.of(), false, names, "");
    }
    // While a push is under way, a batch of it may still be about to commit.
    boolean emptied = bare && found.begun().isEmpty() && graph.stats().nodes() > 0;
    String fingerprint = ours ? found.fingerprint() : Marker.UNKNOWN;
    return new Marker(
        found.store(),
        ours ? found.version() : 0,
        emptied ? Route.EMPTY_GRAPH : fingerprint,
        found.begun(),
        found.dangling(),
        found.names().plus(names),
        found.writer());
  }

  private long count(String label) {
    return server.read("MATCH (n:" + label + ") RETURN count(n)").get(0).get(0).asLong();
  }

  private void commit(Route route, Way way, Marker start) {
    String writer = UUID.randomUUID().toString();
    String identity = graph.storeIdentity();
    String fingerprint = graph.fingerprint().toString();
    Set<String> begun = new TreeSet<>(start.begun());
    begun.add(fingerprint);
    try (Sender sender = new Sender(server, options.batchSize(), writer)) {
      sender.begin(
          new Marker(
              identity,
              start.version(),
              start.fingerprint(),
              begun,
              start.dangling(),
              start.names(),
              writer),
          start.writer());
      send(route, way == Way.FIRST, sender);
      boolean unseen = !route.sendsEverything() && (start.dangling() || way == Way.RESUME);
      boolean dangling = unseen || conversion.leftOutEdges() || sender.detachedEdges() > 0;
      sender.end(
          new Marker(
              identity, graph.version(), fingerprint, Set.of(), dangling, start.names(), writer));
      warnOfDeletions(sender.detachedEdges());
    }
  }

  private void send(Route route, boolean onlyCreates, Destination destination) {
    ChangeWriter writer = new ChangeWriter(destination, options.batchSize(), onlyCreates);
    Delta.send(route.deltas(), writer, this::see);
    writer.finish();
  }

  private void see(Change change) {
    Tally tally = change.entity() instanceof Node ? nodes : edges;
    if (change.after() == null) {
      tally.deleted++;
    } else {
      tally.written++;
    }
    options.progress().advance(1);
  }

  private void warnOfDeletions(long detachedEdges) {
    if (detachedEdges > 0) {
      warnings.add(
          "Neo4j cannot hold a dangling edge, so "
              + Texts.count(detachedEdges, "edge")
              + " that the store still has went with a deleted node");
    }
    long remnants = nodes.deleted == 0 ? 0 : count(Reserved.REMNANT);
    if (remnants > 0) {
      warnings.add(
          "a deleted node that has relationships which graft did not make stays, with the label "
              + Reserved.REMNANT
              + " and its _id; the database has "
              + Texts.count(remnants, "such node"));
    }
  }

  private PushReport report(Way way, Marker start) {
    return new PushReport(
        way,
        start.version(),
        graph.version(),
        graph.fingerprint(),
        nodes.sent(),
        edges.sent(),
        warnings.list());
  }
}
