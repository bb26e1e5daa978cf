package dev.graft.cli;

import dev.graft.pipeline.Import;
import dev.graft.spark.SparkCluster;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Runs the commands that ask-server hands it in one driver, since Spark takes seconds to start. */
public final class CommandServer {
  private CommandServer() {}

  public static void main(String[] arguments) throws IOException {
    Import.drive(new SparkCluster());
    Path desk = Path.of(arguments[0]);
    while (true) {
      List<String> words = List.of(Files.readString(desk.resolve("request")).split("\0"));
      int exitCode;
      try (OutputStream out = Files.newOutputStream(desk.resolve("out"));
          OutputStream err = Files.newOutputStream(desk.resolve("err"))) {
        exitCode =
            Cli.run(
                new Invocation(
                    words.subList(2, words.size()),
                    Path.of(words.get(0)),
                    Map.of("GRAFT_STORE", words.get(1)),
                    InputStream.nullInputStream(),
                    out,
                    err,
                    false,
                    false));
      }
      Files.writeString(desk.resolve("reply"), Integer.toString(exitCode));
    }
  }
}
