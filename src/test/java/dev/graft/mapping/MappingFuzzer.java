package dev.graft.mapping;

import dev.graft.graph.Code;
import dev.graft.graph.Failure;
import dev.graft.graph.GraftException;
import dev.graft.graph.Schema;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * Any bytes are a mapping error with a line, or a mapping that accepts its own schema and maps
 * rows. Only the two files made here are read, whatever paths the mapping names.
 */
public final class MappingFuzzer {
  private static final Path CSV =
      sample(".csv", "id,a,b,n,kind,name,tags\n1,x,y,5,P,Ada,a;b\n2,,y,1.5,,,\"[1,[2]]\"\n");
  private static final Path JSON =
      sample(
          ".jsonl",
          """
          {"id":1,"a":"x","b":{"c":[1,2]},"n":5,"kind":["P","Q"],"tags":[{"sku":"a"},null,"t"]}
          {"id":"","a":true,"b":null,"n":1e400,"kind":"P","name":"2024-01-31","tags":{"k":[]}}
          """);

  private MappingFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    try {
      Mapping mapping = Mapping.parse(input, Path.of("m.yaml"), Map.of("A", "a: [b"), Map.of());
      checkSchemaIsStable(mapping);
      Mapped mapped = new Mapped(mapping);
      if (!mapping.sources().isEmpty()) {
        mapped.read(JSON).read(CSV);
      }
    } catch (GraftException e) {
      Failure failure = e.failure();
      boolean placed = failure.code() == Code.BAD_MAPPING && failure.line() >= 1;
      if (!placed && failure.code() != Code.BAD_FILE) {
        throw new AssertionError("not a mapping error with a line", e);
      }
    }
  }

  private static void checkSchemaIsStable(Mapping mapping) {
    Schema schema = mapping.schemaOver(null);
    try {
      if (!mapping.schemaOver(schema).equals(schema)) {
        throw new AssertionError("a second run would change the schema");
      }
    } catch (GraftException e) {
      throw new AssertionError("a second run would be refused", e);
    }
  }

  private static Path sample(String suffix, String content) {
    try {
      Path file = Files.writeString(Files.createTempFile("mapping-fuzzer", suffix), content);
      file.toFile().deleteOnExit();
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
