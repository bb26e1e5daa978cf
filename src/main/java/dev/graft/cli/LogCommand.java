package dev.graft.cli;

import dev.graft.cli.Terminal.Colour;
import dev.graft.graph.Counts;
import dev.graft.graph.Texts;
import dev.graft.graph.Values;
import dev.graft.graph.Version;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "log",
    header = "List the versions, newest first.",
    footer = {"  graft log", "  graft log --limit 1 --json"})
final class LogCommand extends Subcommand {
  private static final int INPUTS_SHOWN = 5;

  @Option(
      names = "--limit",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "List at most this many. Default: all that are kept.")
  int limit = Integer.MAX_VALUE;

  @Override
  int execute() {
    List<Version> log = graft().log();
    for (Version version : log.subList(0, Math.min(limit, log.size()))) {
      if (json) {
        terminal().json(toJson(version));
      } else {
        print(version);
      }
    }
    return 0;
  }

  private void print(Version version) {
    String time = Values.text(version.time().truncatedTo(ChronoUnit.SECONDS));
    String call = Texts.printable((version.command() + " " + version.mapping()).strip());
    terminal()
        .line(
            terminal().paint(Colour.BOLD, "version " + version.number())
                + "  "
                + time
                + "  "
                + call);
    Table table = new Table();
    if (!version.inputs().isEmpty()) {
      table.row("input", inputs(version));
    }
    table.row("nodes", describe(version.nodes(), version.nodeChanges()));
    table.row("edges", describe(version.edges(), version.edgeChanges()));
    table.row("fingerprint", version.fingerprint());
    terminal().lines(table.lines("  "));
  }

  private static String inputs(Version version) {
    List<String> inputs = version.inputs();
    int hidden = Math.max(0, inputs.size() - INPUTS_SHOWN);
    return Texts.count(version.rows(), "row")
        + (version.rejected() > 0 ? " with " + Texts.count(version.rejected(), "reject") : "")
        + " from "
        + String.join(", ", inputs.subList(0, inputs.size() - hidden))
        + (hidden > 0 ? " and " + Texts.count(hidden, "more file") : "");
  }

  private static String describe(long total, Counts changes) {
    return Texts.grouped(total)
        + (" (" + Texts.grouped(changes.created()) + " created, ")
        + (Texts.grouped(changes.updated()) + " updated, ")
        + (Texts.grouped(changes.deleted()) + " deleted)");
  }

  private static Map<String, Object> toJson(Version version) {
    Map<String, Object> json = ReportJson.object("version", version.number());
    json.put("time", version.time());
    json.put("command", version.command());
    json.put("mapping", version.mapping());
    json.put("inputs", version.inputs());
    json.put("rows", version.rows());
    json.put("rejected", version.rejected());
    json.put("nodes", toJson(version.nodes(), version.nodeChanges()));
    json.put("edges", toJson(version.edges(), version.edgeChanges()));
    json.put("fingerprint", version.fingerprint().toString());
    return json;
  }

  private static Map<String, Object> toJson(long total, Counts changes) {
    Map<String, Object> json = ReportJson.of(changes);
    json.put("total", total);
    return json;
  }
}
