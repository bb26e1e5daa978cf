package dev.graft.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.graph.Edge;
import dev.graft.graph.Entity;
import dev.graft.graph.Node;
import dev.graft.graph.Schema;
import dev.graft.output.Outline.Group;
import dev.graft.output.Outline.Link;
import dev.graft.store.Snapshot;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutlineTest {
  @Test
  void countsSetsOfLabelsAndTheEdgesBetweenThem(@TempDir Path folder) {
    List<Entity> entities =
        List.of(
            new Node("a", List.of("User"), Map.of()),
            new Node("b", List.of("User"), Map.of()),
            new Node("c", List.of("Admin", "User"), Map.of()),
            new Edge(null, "KNOWS", "a", "c", 0, Map.of()),
            new Edge("e", "KNOWS", "b", "c", 0, Map.of()),
            new Edge(null, "KNOWS", "c", "gone", 0, Map.of()));
    Group users = new Group(List.of("User"), 2);
    Group admins = new Group(List.of("Admin", "User"), 1);

    try (Snapshot graph = Graphs.commit(folder, Schema.OPEN, entities).read()) {
      Outline outline = Outline.of(graph);

      assertThat(outline.groups()).containsExactly(users, admins);
      assertThat(outline.links())
          .containsExactly(new Link(users, "KNOWS", admins, 2), new Link(admins, "KNOWS", null, 1));
    }
  }
}
