package dev.graft.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RejectedRowsTest {
  @TempDir Path folder;

  private byte[] copy(
      String name, byte[] content, ReadOptions.Builder options, RejectedRows.Place... places)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    RejectedRows.copy(
        Transcript.save(folder, name, content),
        options.build(),
        List.of("a"),
        List.of(places).iterator(),
        out);
    return out.toByteArray();
  }

  private static RejectedRows.Place at(long line, int ordinal) {
    return new RejectedRows.Place(line, ordinal);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE"})
  void csvKeepsAllAboveItsRows(String encoding) throws IOException {
    String top = "\uFEFFsep=;\r\n" + "skippéd\n".repeat(999) + "Title\r\n\r\na;b\r\n";
    byte[] csv =
        (top + "1;x\r\n2; \"é\r\nz\"\r\n" + "3;x\n".repeat(300_000) + "4")
            .getBytes(Charset.forName(encoding));
    assertThat(
            copy(
                "t.csv",
                csv,
                ReadOptions.builder().skipLines(1000),
                at(1005, 0),
                at(1005, 0),
                at(301_007, 0)))
        .isEqualTo((top + "2; \"é\r\nz\"\r\n4").getBytes(Charset.forName(encoding)));
  }

  @Test
  void invalidBytesAreCopiedAsTheyWere() throws IOException {
    ReadOptions.Builder options = ReadOptions.builder().encoding(Charset.forName("windows-1252"));
    assertThat(copy("t.csv", "a\n1\né\u0081é\n".getBytes(ISO_8859_1), options, at(3, 0)))
        .isEqualTo("a\né\u0081é\n".getBytes(ISO_8859_1));
  }

  @Test
  void rowsOfADocumentLoadAgainUnderTheSameRoot() throws IOException {
    ReadOptions.Builder options = ReadOptions.builder().root("d.0");
    byte[] copy =
        copy(
            "t.json",
            "{\"d\":[[{\"a\":1},{\"a\":2},\n{\"a\":3}]]}".getBytes(UTF_8),
            options,
            at(1, 1),
            at(2, 0));
    assertThat(Transcript.of(Transcript.save(folder, "again.json", copy), options))
        .containsExactly("2: {a=2}", "3: {a=3}");
  }

  @Test
  void jsonLinesStayLines() throws IOException {
    assertThat(
            copy("t.jsonl", "{}\n{broken\r\n{}\n".getBytes(UTF_8), ReadOptions.builder(), at(2, 0)))
        .asString(UTF_8)
        .isEqualTo("{broken\r\n");
  }

  @Test
  void aRowThatHasGoneIsNoticed() {
    assertThatThrownBy(
            () -> copy("t.csv", "a\n1\n".getBytes(UTF_8), ReadOptions.builder(), at(3, 0)))
        .hasMessageContaining("changed");
  }
}
