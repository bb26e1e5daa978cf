package dev.graft.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Plays typical commands on a throwaway store, so that the launcher can archive their classes. */
final class Rehearsal {
  private static final String MAPPING =
      """
      # A comment.
      sources:
        - path: ${NODES:-nodes}*.csv
          nodes:
            - label: A
              id: "a:{id}"
              properties: {n: int, x: double, on: date, at: timestamp, is: bool, l: list<string>}
        - path: edges.jsonl
          edges: [{label: E, from: "a:{from}", to: "a:{to}", properties: {t: time, s: string}}]
          nodes:
            - {id: "a:{to}", where: "row.to != 'x'", properties: {m: {value: 1, merge: max}}}
      """;

  private static final String HEADER = "id,n,x,on,at,is,l\n";
  private static final String ROW = "1,2,0.5,2024-01-31,2024-01-31T09:30Z,yes,\"a;b\"\n";

  private Rehearsal() {}

  /** Throws if a command fails, since the archive would then lack what it is for. */
  static void play() throws IOException {
    Path folder = Files.createTempDirectory("graft-rehearsal");
    try {
      Files.writeString(folder.resolve("m.yaml"), MAPPING);
      Files.writeString(folder.resolve("nodes.csv"), HEADER + ROW);
      Files.writeString(
          folder.resolve("edges.jsonl"), "{\"from\":1,\"to\":\"1\",\"t\":\"09:30\",\"s\":\"é\"}\n");
      call(folder, "--help", "run --help", "run m.yaml", "run m.yaml --json");
      Files.writeString(folder.resolve("nodes.csv"), HEADER + ROW.replace(",2,", ",3,") + "bad\n");
      call(folder, "plan m.yaml --max-rejects 1", "run m.yaml --max-rejects 1 --threads 2");
      call(folder, "get a:1 --why --edges", "get a:1 --json", "stats", "log", "diff", "export");
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  private static void call(Path folder, String... calls) {
    for (String call : calls) {
      Invocation invocation =
          new Invocation(
              List.of(call.split(" ")),
              folder,
              Map.of(),
              InputStream.nullInputStream(),
              OutputStream.nullOutputStream(),
              System.err,
              false,
              false);
      if (Cli.run(invocation) != 0) {
        throw new IllegalStateException("the rehearsal of '" + call + "' failed");
      }
    }
  }
}
