package dev.graft.mapping.guess;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.Graft;
import dev.graft.Graph;
import dev.graft.ImportJob;
import dev.graft.MappingGuess;
import dev.graft.graph.Edge;
import dev.graft.graph.Node;
import dev.graft.graph.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** A guessed mapping, and the graph that it loads without an edit. */
record Guessed(
    String text, List<String> warnings, Report report, Map<String, Node> nodes, List<Edge> edges) {

  /** Writes files, given as names and contents in turn, and guesses from their folder. */
  static Guessed from(Path folder, String... namesAndTexts) throws IOException {
    write(folder.resolve("data"), namesAndTexts);
    return of(folder, folder.resolve("data"));
  }

  static void write(Path folder, String... namesAndTexts) throws IOException {
    Files.createDirectories(folder);
    for (int i = 0; i < namesAndTexts.length; i += 2) {
      Files.writeString(folder.resolve(namesAndTexts[i]), namesAndTexts[i + 1]);
    }
  }

  static Guessed of(Path folder, Path input) throws IOException {
    MappingGuess guess = MappingGuess.of(List.of(input), folder);
    Path mapping = Files.writeString(folder.resolve("mapping.yaml"), guess.text());
    ImportJob job = ImportJob.of(mapping).threads(1).rejects(folder.resolve("rejects"));
    Graft graft = Graft.at(Files.createTempDirectory(folder, "store"));
    Report report = graft.run(job);
    assertThat(report.failure()).as("%s%s", guess.text(), report.rejects()).isNull();
    try (Graph graph = graft.read()) {
      Map<String, Node> nodes = graph.nodes().collect(Collectors.toMap(Node::id, node -> node));
      return new Guessed(guess.text(), guess.warnings(), report, nodes, graph.edges().toList());
    }
  }

  Node node(String id) {
    assertThat(nodes).as(text).containsKey(id);
    return Objects.requireNonNull(nodes.get(id));
  }

  Map<String, Object> properties(String id) {
    return node(id).properties();
  }

  /** Each edge as "from LABEL to". */
  List<String> links() {
    return edges.stream().map(edge -> edge.from() + " " + edge.label() + " " + edge.to()).toList();
  }
}
