package dev.graft.output.neo4j;

import dev.graft.graph.Edge;
import dev.graft.graph.Entity;
import dev.graft.graph.Node;
import dev.graft.store.Edits;
import dev.graft.store.Store;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** An empty database and an empty store for each test. */
abstract class ServerFixture {
  @TempDir Path folder;
  Database database;
  Store store;

  @BeforeEach
  void open() {
    database = Database.empty();
    store = Store.at(folder.resolve("store"));
  }

  @AfterEach
  void close() {
    database.close();
  }

  static Node person(String id) {
    return new Node(id, List.of("Person"), Map.of("name", id));
  }

  static Edge knows(String from, String to) {
    return new Edge(null, "KNOWS", from, to, 0, Map.of());
  }

  void put(Entity... entities) {
    Edits edits = new Edits();
    List.of(entities).forEach(edits::put);
    edits.commit(store);
  }

  void remove(Entity... entities) {
    Edits edits = new Edits();
    List.of(entities).forEach(edits::remove);
    edits.commit(store);
  }

  /** A chain of people. */
  void putPeople(int count) {
    Edits edits = new Edits();
    for (int i = 0; i < count; i++) {
      edits.put(person("p" + i)).put(knows("p" + i, "p" + (i + 1) % count));
    }
    edits.commit(store);
  }
}
