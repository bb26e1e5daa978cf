package dev.graft.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.graph.Edge;
import dev.graft.graph.Entity;
import dev.graft.graph.JsonText;
import dev.graft.graph.Node;
import dev.graft.graph.Schema;
import dev.graft.graph.Texts;
import dev.graft.store.Store;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JsonLinesTest {
  private static final Comparator<Edge> EDGE_ORDER =
      Comparator.comparing(Edge::from, Texts.BY_CODE_POINT)
          .thenComparing(Edge::label, Texts.BY_CODE_POINT)
          .thenComparing(Edge::to, Texts.BY_CODE_POINT)
          .thenComparing(Edge::id, Comparator.nullsLast(Texts.BY_CODE_POINT))
          .thenComparingLong(Edge::rank);

  @Test
  void sortedLinesAreThoseOfThePlainPrinterInThePlainOrder(@TempDir Path folder)
      throws IOException {
    for (int seed = 0; seed < 20; seed++) {
      RandomGraph random = new RandomGraph(seed, Schema.Model.OPEN, false);
      List<Entity> graph = random.next();
      Store store = Graphs.commit(folder.resolve("s" + seed), random.schema(), graph);

      Stream<Node> nodes =
          only(Node.class, graph).sorted(Comparator.comparing(Node::id, Texts.BY_CODE_POINT));
      Stream<Edge> edges = only(Edge.class, graph).sorted(EDGE_ORDER);
      assertThat(Graphs.export(store, Format.JSONL).text().lines())
          .as("seed %d", seed)
          .containsExactlyElementsOf(Stream.concat(nodes, edges).map(JsonText::of).toList());
    }
  }

  private static <T> Stream<T> only(Class<T> kind, List<Entity> entities) {
    return entities.stream().filter(kind::isInstance).map(kind::cast);
  }

  @Test
  void labelsChooseNodesAndEdgesAndAnUnknownOneIsAWarning(@TempDir Path folder) throws IOException {
    Node ada = new Node("ada", List.of("Admin", "User"), Map.of());
    Edge likes = new Edge(null, "LIKES", "ada", "tea", 0, Map.of());
    Node tea = new Node("tea", List.of("Drink"), Map.of());
    Edge brews = new Edge("b", "BREWS", "ada", "tea", 0, Map.of());
    Store store = Graphs.commit(folder, Schema.OPEN, List.of(ada, tea, likes, brews));

    Graphs.Text export = Graphs.export(store, Format.JSONL, "User", "LIKES", "drink");

    assertThat(export.text().lines()).containsExactly(JsonText.of(ada), JsonText.of(likes));
    assertThat(export.warnings())
        .containsExactly("nothing has the label 'drink'; did you mean 'Drink'?");
  }
}
