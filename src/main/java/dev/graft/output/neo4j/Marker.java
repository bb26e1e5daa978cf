package dev.graft.output.neo4j;

import dev.graft.graph.Code;
import dev.graft.graph.GraftException;
import dev.graft.store.Snapshot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.neo4j.driver.Values;

/**
 * What a database remembers of pushes, in its one marker node. Graphs are known by their
 * fingerprints, since a store that was restored from a backup uses its version numbers again.
 *
 * @param version the last one pushed whole; 0 for none
 * @param fingerprint that version's, or {@link #UNKNOWN}
 * @param begun the fingerprints of the graphs whose push has begun since, and may have been cut
 * @param dangling false if no edge was left out for want of an end
 * @param writer drawn by the push that last took the marker
 */
record Marker(
    String store,
    long version,
    String fingerprint,
    Set<String> begun,
    boolean dangling,
    OwnNames names,
    String writer) {

  /** The fingerprint of a database whose graph is none that the store has had. */
  static final String UNKNOWN = "";

  static final String UNIQUE =
      "CREATE CONSTRAINT graft_marker IF NOT EXISTS FOR (m:GraftMarker) REQUIRE m.name IS UNIQUE";

  /** Locks the marker, and counts a transaction. */
  static final String COUNT =
      "MERGE (m:GraftMarker {name: 'push'}) SET m.transactions = coalesce(m.transactions, 0) + 1"
          + " RETURN m.transactions, coalesce(m.writer, '')";

  static final String UPDATE = "MATCH (m:GraftMarker {name: 'push'}) SET m += $marker";

  private static final long FORMAT = 1;

  static @Nullable Marker read(Server server) {
    List<Record> found = server.read("MATCH (m:GraftMarker {name: 'push'}) RETURN properties(m)");
    if (found.isEmpty()) {
      return null;
    }
    Value marker = found.get(0).get(0);
    if (marker.get("format", 0L) > FORMAT) {
      throw new GraftException(
          Code.TARGET, "a newer graft has pushed to this database; use that release");
    }
    return new Marker(
        marker.get("store", ""),
        marker.get("version", 0L),
        marker.get("fingerprint", UNKNOWN),
        texts(marker, "begun"),
        marker.get("dangling", true),
        new OwnNames(
            texts(marker, "labels"),
            texts(marker, "nodeProperties"),
            texts(marker, "edgeProperties")),
        marker.get("writer", ""));
  }

  private static Set<String> texts(Value marker, String name) {
    return new TreeSet<>(marker.get(name).asList(Values.ofString(), List.of()));
  }

  /** Whether the database has that graph of that store, and no part of another. */
  boolean describesWhole(Snapshot graph) {
    return store.equals(graph.storeIdentity())
        && fingerprint.equals(graph.fingerprint().toString())
        && begun.isEmpty();
  }

  Map<String, Object> properties() {
    Map<String, Object> properties = new HashMap<>();
    properties.put("format", FORMAT);
    properties.put("store", store);
    properties.put("version", version);
    properties.put("fingerprint", fingerprint);
    properties.put("begun", new ArrayList<>(begun));
    properties.put("dangling", dangling);
    properties.put("labels", new ArrayList<>(names.labels()));
    properties.put("nodeProperties", new ArrayList<>(names.nodeProperties()));
    properties.put("edgeProperties", new ArrayList<>(names.edgeProperties()));
    properties.put("writer", writer);
    return properties;
  }
}
