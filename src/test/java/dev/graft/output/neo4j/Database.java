package dev.graft.output.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.graph.Edge;
import dev.graft.graph.Entity;
import dev.graft.graph.Node;
import dev.graft.graph.Progress;
import dev.graft.graph.PushReport;
import dev.graft.store.Snapshot;
import dev.graft.store.Store;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.Value;
import org.neo4j.driver.Values;

/** The tests' own view of a real server. */
final class Database implements AutoCloseable {
  static final String ADDRESS_VARIABLE = "GRAFT_TEST_NEO4J";
  static final String USER = "neo4j";
  static final String PASSWORD = System.getenv("NEO4J_PASSWORD");

  final String address;
  private final Driver driver;

  Database(String address) {
    this.address = address;
    driver = GraphDatabase.driver(address, AuthTokens.basic(USER, PASSWORD));
  }

  /** The check's server, with nothing in it. */
  static Database empty() {
    Database database = new Database(System.getenv(ADDRESS_VARIABLE));
    database.clear();
    return database;
  }

  void clear() {
    run("MATCH ()-[r]->() CALL { WITH r DELETE r } IN TRANSACTIONS OF 20000 ROWS");
    run("MATCH (n) CALL { WITH n DELETE n } IN TRANSACTIONS OF 20000 ROWS");
    for (Record constraint : run("SHOW CONSTRAINTS YIELD name")) {
      run("DROP CONSTRAINT " + constraint.get(0).asString());
    }
    for (Record index : run("SHOW RANGE INDEXES YIELD name")) {
      run("DROP INDEX " + index.get(0).asString());
    }
  }

  Session session() {
    return driver.session();
  }

  List<Record> run(String query) {
    try (Session session = session()) {
      return session.run(query).list();
    }
  }

  Object value(String query) {
    return run(query).get(0).get(0).asObject();
  }

  void runScript(String script) {
    for (String statement : script.split(";\n")) {
      run(statement);
    }
  }

  /** Changes with every committed write of any kind. */
  Object lastTransaction() {
    try (Session session = session()) {
      session.run("RETURN 1").consume();
      return session.lastBookmarks();
    }
  }

  PushOptions options(int batchSize, Progress progress) {
    return new PushOptions(address, null, USER, PASSWORD, batchSize, false, false, progress);
  }

  PushReport push(Store store) {
    return Push.run(store, options(10_000, Progress.SILENT));
  }

  /** Holds the nodes labelled Graft, and graft's edges between them, to the store's. */
  void assertHolds(Store store) {
    Set<Entity> expected = new HashSet<>();
    Set<String> ids = new HashSet<>();
    try (Snapshot graph = store.read()) {
      for (Node node : graph.nodes()) {
        ids.add(node.id());
        expected.add(Conversion.QUIET.of(node));
      }
      for (Edge edge : graph.edges()) {
        if (ids.contains(edge.from()) && ids.contains(edge.to())) {
          expected.add(Conversion.QUIET.of(edge));
        }
      }
    }
    List<Entity> unexpected = new ArrayList<>();
    for (Entity entity : entities()) {
      if (!expected.remove(entity)) {
        unexpected.add(entity);
      }
    }
    assertThat(unexpected.stream().limit(3))
        .as(
            "only in the database, or twice; only in the store: %s",
            expected.stream().limit(3).toList())
        .isEmpty();
    assertThat(expected.stream().limit(3)).as("only in the store").isEmpty();
  }

  private List<Entity> entities() {
    List<Entity> entities = new ArrayList<>();
    for (Record row : run("MATCH (n:Graft) RETURN labels(n), properties(n)")) {
      List<String> labels = new ArrayList<>(row.get(0).asList(Values.ofString()));
      labels.remove("Graft");
      Map<String, Object> properties = properties(row.get(1));
      entities.add(new Node((String) properties.remove("_id"), labels, properties));
    }
    for (Record row :
        run("MATCH (a:Graft)-[r]->(b:Graft) RETURN type(r), a._id, b._id, properties(r)")) {
      Map<String, Object> properties = properties(row.get(3));
      String id = (String) properties.remove("_id");
      long rank = id == null ? (Long) properties.remove("_rank") : 0;
      entities.add(
          new Edge(
              id,
              row.get(0).asString(),
              row.get(1).asString(),
              row.get(2).asString(),
              rank,
              properties));
    }
    return entities;
  }

  private static Map<String, Object> properties(Value map) {
    return new HashMap<>(map.asMap(value -> withOffsets(value.asObject())));
  }

  private static Object withOffsets(Object value) {
    if (value instanceof List<?> items) {
      return items.stream().map(Database::withOffsets).toList();
    }
    return value instanceof ZonedDateTime moment ? moment.toOffsetDateTime() : value;
  }

  @Override
  public void close() {
    driver.close();
  }
}
