package dev.graft.input;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Feeds any bytes to the cutters, the CSV splitters and the JSON reader. */
public final class InputFuzzer {
  private static final List<String> NAMES = List.of("any.csv", "any.json", "any.jsonl");
  private static final Path FOLDER = scratchFolder();

  private InputFuzzer() {}

  private static Path scratchFolder() {
    try {
      return Files.createTempDirectory(Path.of("target", "fuzz"), "input");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static void fuzzerTestOneInput(FuzzedDataProvider data) {
    int check = data.consumeInt(0, 5);
    int dialect = data.consumeInt(0, 0xFFFF);
    int chunkBytes = data.consumeInt(1, 64);
    byte[] bytes = data.consumeRemainingAsBytes();
    InputFile file = Transcript.save(FOLDER, NAMES.get(check < 2 ? 0 : dialect % 3), bytes);
    switch (check) {
      case 0 -> Agreements.checkScannerAgainstCommons(file, dialect, chunkBytes);
      case 1 ->
          Agreements.checkChunks(
              file,
              Agreements.plainDialect(dialect)
                  .escape("\\")
                  .delimiter(dialect < 0x8000 ? "||" : null)
                  .build(),
              chunkBytes);
      case 2 ->
          Agreements.checkChunks(
              file,
              ReadOptions.builder()
                  .root(dialect < 0x8000 ? null : "a.0")
                  .skipLines(dialect & 1)
                  .build(),
              chunkBytes);
      case 3 -> Agreements.checkTapeAgainstJackson(bytes);
      case 4 -> Agreements.checkEscapesAgainstCommons(bytes, dialect);
      default -> Agreements.checkDocumentAgainstJackson(FOLDER, bytes, chunkBytes);
    }
  }
}
