package dev.graft.output.neo4j;

import dev.graft.graph.ChangeSummary;
import dev.graft.graph.Hash128;
import dev.graft.graph.PushReport.Way;
import dev.graft.graph.Version;
import dev.graft.output.VersionPair;
import dev.graft.store.Snapshot;
import dev.graft.store.Store;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The deltas that bring a database to the graph, and the versions that they keep open. */
final class Route implements AutoCloseable {
  static final String EMPTY_GRAPH = Hash128.ZERO.toString();

  private final Store store;
  private final Snapshot graph;
  private final Conversion conversion;
  private final List<Delta> deltas = new ArrayList<>();
  private final List<Runnable> closers = new ArrayList<>();
  private long length;
  private boolean sendsEverything;

  Route(Store store, Snapshot graph, Conversion conversion) {
    this.store = store;
    this.graph = graph;
    this.conversion = conversion;
  }

  /**
   * Finds the way from what the marker says. After a cut each entity is as it was in the last whole
   * push or in one that was begun since, so the changes from all of those put every one right.
   */
  Way startFrom(Marker marker, boolean bare, Server server) {
    Set<String> starts = new LinkedHashSet<>(List.of(marker.fingerprint()));
    starts.addAll(marker.begun());
    starts.remove(graph.fingerprint().toString());
    Map<String, Long> kept = new HashMap<>(Map.of(EMPTY_GRAPH, 0L));
    for (Version version : store.log()) {
      kept.putIfAbsent(version.fingerprint().toString(), version.number());
    }
    if (!kept.keySet().containsAll(starts)) {
      deltas.add(new Leftovers(server, graph, marker.names()));
      add(0, conversion, false);
      return Way.RECONCILE;
    }
    boolean cut = !marker.begun().isEmpty();
    for (String start : starts) {
      // A later delta adds only what the first does not change, and an earlier push warned of.
      add(
          kept.getOrDefault(start, 0L),
          deltas.isEmpty() ? conversion : Conversion.QUIET,
          cut || marker.dangling());
    }
    if (cut) {
      return Way.RESUME;
    }
    return bare && marker.fingerprint().equals(EMPTY_GRAPH) ? Way.FIRST : Way.DIFF;
  }

  private void add(long version, Conversion converter, boolean mayHaveDangled) {
    Snapshot start = store.read(version);
    closers.add(start::close);
    VersionPair pair = new VersionPair(start, graph);
    closers.add(pair::close);
    if (version == 0) {
      deltas.add(new Delta.Whole(graph.nodes(), graph.edges(), pair::hasEndsOf, converter));
      length += graph.stats().nodes() + graph.stats().edges();
      sendsEverything |= converter == conversion;
    } else {
      deltas.add(new VersionDelta(pair, converter, mayHaveDangled));
      ChangeSummary changes = graph.summarySince(start);
      length += changes.nodes().changed() + changes.edges().changed();
    }
  }

  List<Delta> deltas() {
    return deltas;
  }

  /** About how many changes there are. */
  long length() {
    return length;
  }

  /** Whether the conversion gets to see every edge, and so every dangling one. */
  boolean sendsEverything() {
    return sendsEverything;
  }

  @Override
  public void close() {
    closers.forEach(Runnable::run);
  }
}
