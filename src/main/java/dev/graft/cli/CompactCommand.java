package dev.graft.cli;

import dev.graft.Graft;
import dev.graft.graph.Compaction;
import dev.graft.graph.Texts;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "compact",
    header = "Merge layers and drop old versions, to save space.",
    description = "This also happens by itself. The newest graph stays as it is.",
    footer = {"  graft compact", "  graft compact --keep 1"})
final class CompactCommand extends Subcommand {
  @Option(
      names = "--keep",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "Keep this many versions. Default: " + Graft.VERSIONS_KEPT + ".")
  int keep = Graft.VERSIONS_KEPT;

  @Mixin WaitOption writer;

  @Override
  int execute() {
    Compaction done = writer.graft(this).compact(keep);
    Map<String, Object> object =
        ReportJson.object("status", "compacted", "version", done.version());
    object.put("versionsKept", done.versionsKept());
    object.put("versionsDropped", done.versionsDropped());
    object.put("bytesBefore", done.bytesBefore());
    object.put("bytes", done.bytesAfter());
    conclude(
        object,
        "compacted from %s to %s: %s kept, %s dropped"
            .formatted(
                Table.bytes(done.bytesBefore()),
                Table.bytes(done.bytesAfter()),
                Texts.count(done.versionsKept(), "version"),
                Texts.grouped(done.versionsDropped())));
    return 0;
  }
}
