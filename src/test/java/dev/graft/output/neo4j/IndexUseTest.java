package dev.graft.output.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.graph.Change;
import dev.graft.graph.Edge;
import dev.graft.store.Edits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.Session;
import org.neo4j.driver.summary.QueryProfile;

/** Counts the server's own work, which unlike time does not depend on the machine. */
@NeedsServer
class IndexUseTest extends ServerFixture {
  private static final int DEGREE = 3000;

  private static Edge payment(String id) {
    return new Edge(id, "PAID", "hub", "bank", 0, Map.of());
  }

  private static Edge call(long rank) {
    return new Edge(null, "CALLED", "hub", "bank", rank, Map.of());
  }

  @Test
  void aChangeAtAHubCostsNoMoreThanAnywhereElse() {
    Edits edits = new Edits().put(person("hub")).put(person("bank"));
    for (int i = 0; i < DEGREE; i++) {
      edits.put(person("p" + i)).put(knows("hub", "p" + i)).put(knows("p" + i, "hub"));
      edits.put(payment("e" + i)).put(call(i));
    }
    edits.commit(store);
    database.push(store);

    for (Edge edge : List.of(knows("hub", "p1"), knows("p1", "hub"), payment("e1"))) {
      assertThat(hits(Statements.mergeEdges(List.of(new Change(edge, edge))))).isBetween(1L, 100L);
      assertThat(hits(Statements.mergeEdges(List.of(new Change(edge, null))))).isBetween(1L, 100L);
      assertThat(hits(Statements.mergeEdges(List.of(new Change(null, edge))))).isBetween(1L, 100L);
      assertThat(hits(Statements.createEdges(List.of(new Change(null, edge))))).isBetween(1L, 100L);
    }
    assertThat(hits(Statements.mergeNodes(List.of(new Change(null, person("hub"))))))
        .isBetween(1L, 100L);
    assertThat(hits(Statements.deleteNodes(List.of(new Change(person("hub"), null)))))
        .isBetween(1L, 100L);

    List<Change> parallel = new ArrayList<>();
    for (int rank = 0; rank < 2 * DEGREE; rank += 10) {
      parallel.add(new Change(null, call(rank)));
    }
    assertThat(hits(Statements.mergeEdges(parallel)))
        .as("one walk for all ranks")
        .isBetween(1L, 10L * DEGREE);
  }

  private long hits(List<Statement> statements) {
    long hits = 0;
    try (Session session = database.session()) {
      for (Statement statement : statements) {
        Map<String, Object> rows = Map.of("rows", statement.rows());
        hits +=
            hits(
                session
                    .run("PROFILE " + statement.withParameter(), rows)
                    .consume()
                    .queryProfile()
                    .orElseThrow());
      }
    }
    return hits;
  }

  private static long hits(QueryProfile plan) {
    long hits =
        plan.arguments().containsKey("DbHits") ? plan.arguments().get("DbHits").asLong() : 0;
    return hits + plan.children().stream().mapToLong(IndexUseTest::hits).sum();
  }
}
