package dev.graft.cli;

import dev.graft.PushJob;
import dev.graft.graph.PushReport;
import dev.graft.graph.PushReport.Sent;
import dev.graft.graph.PushReport.Way;
import dev.graft.graph.Texts;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "push",
    header = "Bring a Neo4j database to this graph.",
    description =
        "Only what has changed since the last push is sent, and a push that was cut is finished"
            + " by the next. The user and the password come from NEO4J_USERNAME and NEO4J_PASSWORD.",
    footer = {
      "  graft push bolt://localhost",
      "  graft push neo4j+s://db.example.org --database people --dry-run"
    })
final class PushCommand extends Subcommand {
  @Parameters(paramLabel = "URI", description = "The server, such as bolt://localhost.")
  String address;

  @Option(
      names = "--database",
      paramLabel = "NAME",
      description = "Default: the user's home database.")
  @Nullable String database;

  @Option(
      names = "--batch",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "Entities in one transaction. Default: " + PushJob.DEFAULT_BATCH_SIZE + ".")
  int batch = PushJob.DEFAULT_BATCH_SIZE;

  @Option(names = "--dry-run", description = "Count what would be sent, and write nothing.")
  boolean dryRun;

  @Option(names = "--take-over", description = "Replace the graph that another store pushed there.")
  boolean takeOver;

  @Override
  int execute() {
    PushReport report;
    try (ProgressDisplay progress = progress()) {
      report = graft().push(job().progress(progress));
    }
    report.warnings().forEach(this::warn);
    conclude(asJson(report), inWords(report));
    return 0;
  }

  private PushJob job() {
    PushJob job = PushJob.to(address).batchSize(batch).dryRun(dryRun).takeOver(takeOver);
    if (database != null) {
      job.database(database);
    }
    String password = invocation().variable("NEO4J_PASSWORD", "");
    return password.isEmpty()
        ? job
        : job.credentials(invocation().variable("NEO4J_USERNAME", "neo4j"), password);
  }

  private Map<String, Object> asJson(PushReport report) {
    String status = report.way() == Way.NOTHING ? "up-to-date" : dryRun ? "planned" : "pushed";
    Map<String, Object> object =
        ReportJson.object("status", status, "way", report.way().toString());
    object.put("since", report.since());
    object.put("version", report.version());
    object.put("fingerprint", report.fingerprint().toString());
    object.put("nodes", asJson(report.nodes()));
    object.put("edges", asJson(report.edges()));
    object.put("warnings", report.warnings());
    return object;
  }

  private static Map<String, Object> asJson(Sent sent) {
    return ReportJson.object("written", sent.written(), "deleted", sent.deleted());
  }

  private String inWords(PushReport report) {
    String how =
        switch (report.way()) {
          case NOTHING, FIRST -> "";
          case DIFF -> ", as the changes since version " + report.since();
          case RESUME -> ", finishing a push that was cut";
          case RECONCILE -> ", reconciling everything";
        };
    if (report.way() == Way.NOTHING) {
      return "up to date: the database has version " + report.version();
    }
    return "%s version %s%s\n  nodes: %s\n  edges: %s"
        .formatted(
            dryRun ? "would push" : "pushed",
            report.version(),
            how,
            inWords(report.nodes()),
            inWords(report.edges()));
  }

  private static String inWords(Sent sent) {
    return Texts.grouped(sent.written())
        + " written, "
        + Texts.grouped(sent.deleted())
        + " deleted";
  }
}
