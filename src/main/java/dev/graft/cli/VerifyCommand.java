package dev.graft.cli;

import dev.graft.graph.Texts;
import dev.graft.graph.Verification;
import dev.graft.graph.Version;
import java.util.Map;
import picocli.CommandLine.Command;

@Command(
    name = "verify",
    header = "Read the whole store, and check that it is sound.",
    description = "It checks every checksum, and the counts and fingerprint of each version.",
    footer = {"  graft verify", "  graft verify --store /backups/graph --quiet"})
final class VerifyCommand extends Subcommand {
  @Override
  int execute() {
    Verification checked = graft().verify();
    Version newest = checked.newest();
    Map<String, Object> object = ReportJson.object("status", "passed", "version", newest.number());
    object.put("fingerprint", newest.fingerprint().toString());
    object.put("nodes", newest.nodes());
    object.put("edges", newest.edges());
    object.put("versions", checked.versions());
    object.put("files", checked.files());
    object.put("bytes", checked.bytes());
    conclude(
        object,
        "passed: %s in %s, %s\n  fingerprint %s"
            .formatted(
                Texts.count(checked.versions(), "version"),
                Texts.count(checked.files(), "file"),
                Table.bytes(checked.bytes()),
                newest.fingerprint()));
    return 0;
  }
}
