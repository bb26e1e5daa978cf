package dev.graft.cli;

import dev.graft.Graph;
import dev.graft.graph.Code;
import dev.graft.graph.Edge;
import dev.graft.graph.Entity;
import dev.graft.graph.Failure;
import dev.graft.graph.GraftException;
import dev.graft.graph.Node;
import dev.graft.graph.Origin;
import dev.graft.graph.Texts;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "get",
    header = "Show nodes or edges by id.",
    footer = {
      "  graft get person:7 person:8",
      "  graft get person:7 --edges --why",
      "  graft get --edge payment:41 --at 3 --json"
    })
final class GetCommand extends Subcommand {
  @Parameters(
      paramLabel = "ID",
      arity = "1..*",
      description = "Put -- before one that starts with a hyphen.")
  List<String> ids;

  @Option(names = "--edge", description = "The ids are those of edges.")
  boolean areEdges;

  @Option(names = "--edges", description = "Add each node's edges, in and out.")
  boolean withEdges;

  @Option(names = "--why", description = "Add the version, file and line that last changed each.")
  boolean why;

  @Mixin AtOption at;

  @Override
  int execute() {
    if (areEdges && withEdges) {
      throw new GraftException(Code.USAGE, "--edges is for nodes; leave out --edge or --edges");
    }
    List<String> found = new ArrayList<>();
    List<String> missing = new ArrayList<>();
    try (Graph graph = at.read(graft())) {
      for (String id : ids) {
        Optional<? extends Entity> entity = areEdges ? graph.edge(id) : graph.node(id);
        if (entity.isPresent()) {
          print(entity.get(), graph);
          found.add(areEdges ? id : ((Node) entity.get()).id());
        } else {
          missing.add(Texts.quote(id));
        }
      }
      if (withEdges && !found.isEmpty()) {
        Iterator<Edge> edges = graph.edgesOf(found).iterator();
        while (!terminal().isPipeClosed() && edges.hasNext()) {
          print(edges.next(), graph);
        }
      }
    }
    return missing.isEmpty() ? 0 : notFound(missing);
  }

  private void print(Entity entity, Graph graph) {
    Origin origin = why ? graph.origin(entity).orElse(null) : null;
    if (json) {
      Map<String, Object> line = entity.toJson();
      if (origin != null) {
        line.put(
            "source",
            ReportJson.object(
                "version", origin.version(), "file", origin.file(), "line", origin.line()));
      }
      terminal().json(line);
      return;
    }
    new EntityText(terminal()).print(entity);
    if (origin != null) {
      terminal().line("    # version " + origin.version() + ", " + EntityText.place(origin));
    }
  }

  private int notFound(List<String> missing) {
    String kind = areEdges ? "edge" : "node";
    Failure failure =
        new Failure(Code.NOT_FOUND, "no " + kind + " has the id " + String.join(" or ", missing));
    if (json) {
      terminal().json(toJson(failure));
    }
    return failWith(failure);
  }
}
