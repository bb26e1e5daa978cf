package dev.graft.pipeline;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;

/** Requests for tests that run the pipeline without the API. */
public final class Requests {
  private Requests() {}

  /** The mapping as it is written, with no variables and no input of its own. */
  public static ImportRequest of(Path mapping) {
    return new ImportRequest(
        mapping,
        Map.of(),
        Map.of(),
        Map.of(),
        Set.of(),
        null,
        null,
        true,
        InputStream.nullInputStream(),
        "test");
  }
}
