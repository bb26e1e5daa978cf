package dev.graft.script;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.graph.Dialect;

/** Any bytes as a script give a result or a clear error, and templates change neither. */
public final class NgqlFuzzer {
  private NgqlFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    TwoWays.run(new String(input, UTF_8), Dialect.NGQL);
  }
}
