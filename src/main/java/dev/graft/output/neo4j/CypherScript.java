package dev.graft.output.neo4j;

import dev.graft.output.Content;
import dev.graft.output.Difference;
import dev.graft.output.Warnings;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** A graph or a diff as the statements that a push would send, with their rows written out. */
public final class CypherScript {
  private CypherScript() {}

  public static void export(Content content, Writer out, Warnings warnings) throws IOException {
    write(
        new Delta.Whole(
            content.nodes(), content.edges(), content::hasEndsOf, new Conversion(warnings)),
        out);
  }

  public static void diff(Difference difference, Writer out, Warnings warnings) throws IOException {
    write(new VersionDelta(difference, new Conversion(warnings), true), out);
  }

  private static void write(Delta delta, Writer out) throws IOException {
    ScriptWriter.write(out, changes -> Delta.send(List.of(delta), changes, change -> {}));
  }
}
