package dev.graft.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import dev.graft.graph.Bytes;
import dev.graft.graph.Limits;
import dev.graft.graph.Slice;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What must hold for any bytes at all. The property tests and the fuzzer share these. */
final class Agreements {
  private static final int WHOLE = 1 << 14;

  /**
   * A long escape sends a file to Commons CSV; this one changes nothing else, as no file has it.
   */
  private static final String UNUSED_ESCAPE = "\uF8FF".repeat(20);

  private static final JsonFactory JACKSON =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Limits.JSON_DEPTH)
                  .maxNumberLength(Integer.MAX_VALUE)
                  .build())
          .build();

  private Agreements() {}

  /** Options of a plain dialect, picked by the bits of a number. */
  static ReadOptions.Builder plainDialect(int bits) {
    return ReadOptions.builder()
        .delimiter(Arrays.asList(",", ",", "\t", " ", ";", null, null, ",").get(bits & 7))
        .trim((bits & 8) == 0)
        .multiline((bits & 48) != 48)
        .quote((bits & 448) == 448 ? null : "\"")
        .comment((bits & 512) == 0 ? null : "#")
        .quotedEmptyIsString((bits & 1024) != 0)
        .padShortRows((bits & 2048) != 0)
        .columns((bits & 4096) == 0 ? List.of() : List.of("a", "b"))
        .nullValues((bits & 8192) == 0 ? List.of() : List.of("b", "a\"", "a,a"));
  }

  /** The rows, lines and errors are the same wherever the chunks are cut. */
  static List<String> checkChunks(InputFile file, ReadOptions options, int... chunkSizes) {
    List<String> whole = Transcript.of(file, options, List.of("a"), WHOLE);
    for (int size : chunkSizes) {
      assertThat(Transcript.of(file, options, List.of("a"), size))
          .as("chunks of %d under %s", size, options)
          .isEqualTo(whole);
    }
    return whole;
  }

  static void checkScannerAgainstCommons(InputFile file, int dialect, int... chunkSizes) {
    ReadOptions plain = plainDialect(dialect).build();
    ReadOptions general = plainDialect(dialect).escape(UNUSED_ESCAPE).build();
    assertThat(new Dialect(",", plain).splitter()).isInstanceOf(ByteScanner.class);
    assertThat(new Dialect(",", general).splitter()).isInstanceOf(CommonsSplitter.class);
    assertThat(checkChunks(file, plain, chunkSizes))
        .as("%s", plain)
        .isEqualTo(checkChunks(file, general, chunkSizes));
  }

  /** With an escape, the scanner splits each row as Commons CSV does, and is cut between rows. */
  static void checkEscapesAgainstCommons(byte[] csv, int bits) {
    ReadOptions options = plainDialect(bits).escape("\\").nullValues(List.of("\\b", "a\"")).build();
    Dialect dialect = new Dialect(options.delimiter() == null ? "|" : options.delimiter(), options);
    Bytes text = new Bytes().put(csv);
    Scan.seal(text);
    Splitter scanner = dialect.splitter();
    Splitter commons = CommonsSplitter.of(dialect);
    assertThat(scanner).isInstanceOf(EscapeScanner.class);
    for (int at = 0; at < csv.length && scanner.trouble == Splitter.Trouble.NONE; ) {
      int next = scanner.split(text.array(), at, csv.length);
      int expected = commons.split(text.array(), at, csv.length);
      assertThat(describe(scanner, next))
          .as("%s under %s", new String(csv, UTF_8), options)
          .isEqualTo(describe(commons, expected));
      at = next;
    }
    assertThat(dialect.cutter().lastRowStart(text.array(), csv.length))
        .as("%s under %s", new String(csv, UTF_8), options)
        .isEqualTo(new RowWalker(dialect).lastRowStart(text.array(), csv.length));
  }

  private static String describe(Splitter row, int next) {
    if (row.trouble != Splitter.Trouble.NONE) {
      return row.trouble.name();
    }
    List<Object> parts = new ArrayList<>(List.of(next, row.lines, row.validText, row.names()));
    for (int i = 0; i < row.count; i++) {
      parts.add(row.cell(i, new Cell()).kind());
    }
    return parts.toString();
  }

  /** The tape takes just what Jackson takes, and reads the same values from it. */
  static void checkTapeAgainstJackson(byte[] json) {
    Cell cell = new Cell();
    String read = new EmbeddedJson().parse(Slice.of(json), cell) ? Transcript.show(cell) : null;
    assertThat(read).as("%s", new String(json, UTF_8)).isEqualTo(jackson(json));
  }

  /** A document gives the objects that Jackson finds in it, and is never taken if it is broken. */
  static void checkDocumentAgainstJackson(Path folder, byte[] value, int... chunkSizes) {
    byte[] json =
        new Bytes()
            .put("{\"x\":".getBytes(UTF_8))
            .put(value)
            .put(",\"r\":[{\"v\":".getBytes(UTF_8))
            .put(value)
            .put("}]}".getBytes(UTF_8))
            .toArray();
    List<String> rows =
        checkChunks(
            Transcript.save(folder, "wrapped.json", json),
            ReadOptions.builder().root("r").build(),
            chunkSizes);
    String expected = jackson(value);
    if (expected != null && jackson(json) != null) {
      assertThat(rows).singleElement().asString().endsWith(": {v=" + expected + "}");
    } else if (jackson(json) == null
        && value.length < Limits.JSON_DEPTH
        && !new String(value, ISO_8859_1).contains("}")) {
      assertThat(rows)
          .as("%s", new String(json, UTF_8))
          .anyMatch(row -> row.matches("(?s)(bad-file|[0-9.]+!).*"));
    }
  }

  private static @Nullable String jackson(byte[] json) {
    try (JsonParser parser =
        JACKSON.createParser(UTF_8.newDecoder().decode(ByteBuffer.wrap(json)).toString())) {
      String value = parser.nextToken() == null ? null : show(parser);
      return value != null && parser.nextToken() == null && UTF_8.newEncoder().canEncode(value)
          ? value
          : null;
    } catch (IOException refused) {
      return null;
    }
  }

  private static String show(JsonParser parser) throws IOException {
    JsonToken token = parser.currentToken();
    if (token == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      parser.nextToken();
      return key + "=" + show(parser);
    }
    if (!token.isStructStart()) {
      return token == JsonToken.VALUE_STRING ? "<" + parser.getText() + ">" : parser.getText();
    }
    List<String> items = new ArrayList<>();
    while (!parser.nextToken().isStructEnd()) {
      items.add(show(parser));
    }
    return token.asString() + String.join(" ", items) + parser.getText();
  }
}
