package dev.graft.cli;

import dev.graft.ExportJob;
import dev.graft.Graph;
import dev.graft.graph.Texts;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "export",
    header = "Write the graph as JSON lines, CSV, GraphML or a script.",
    footer = {
      "  graft export --sorted > graph.jsonl",
      "  graft export --format csv --out folder",
      "  graft export --format graphml --label Person --label KNOWS --out p.graphml"
    })
final class ExportCommand extends Subcommand {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "jsonl (default), csv, graphml, neo4j, gql, ngql or cypher.")
  String format = "jsonl";

  @Option(
      names = "--out",
      paramLabel = "PATH",
      description = "The file, or for csv and neo4j the folder. Default: standard output.")
  @Nullable Path out;

  @Option(
      names = "--label",
      paramLabel = "LABEL",
      description = "Only entities with this label. Repeatable.")
  List<String> labels = new ArrayList<>();

  @Option(names = "--sorted", description = "Give equal graphs the same order.")
  boolean sorted;

  @Mixin AtOption at;

  @Override
  int execute() {
    ExportJob job = ExportJob.as(format).sorted(sorted);
    for (String label : labels) {
      job.label(label);
    }
    try (Graph graph = at.read(graft())) {
      if (out == null || out.toString().equals("-")) {
        graph.export(job, terminal().stream()).forEach(this::warn);
      } else {
        exportTo(out, job, graph);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return 0;
  }

  /** Says nothing on standard output unless asked to, since the path may be that very stream. */
  private void exportTo(Path path, ExportJob job, Graph graph) {
    List<String> warnings = graph.export(job, resolve(path));
    warnings.forEach(this::warn);
    long version = graph.version().number();
    if (json) {
      Map<String, Object> object = ReportJson.object("status", "exported", "version", version);
      object.put("out", path.toString());
      object.put("warnings", warnings);
      terminal().json(object);
    } else if (!quiet && invocation().errIsTerminal()) {
      terminal().alert("exported version " + version + " to " + Texts.printable(path.toString()));
    }
  }
}
