package dev.graft.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.luben.zstd.Zstd;
import dev.graft.graph.Bytes;
import dev.graft.graph.GraftException;
import dev.graft.graph.Hash128;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BytesOnDiskTest {
  @TempDir Path folder;

  private List<String> read(byte[] content, @Nullable Charset encoding) {
    return Transcript.of(
        Transcript.save(folder, "t.csv", content), ReadOptions.builder().encoding(encoding), "a");
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void allCompressedPartsAreReadAndNoCutGoesUnseen(boolean gzip) throws IOException {
    byte[] first = gzip ? gzip("a\n1\n") : Zstd.compress("a\n1\n".getBytes(UTF_8));
    byte[] both =
        new Bytes()
            .put(first)
            .put(gzip ? gzip("2\n") : Zstd.compress("2\n".getBytes(UTF_8)))
            .toArray();
    assertThat(read(both, null)).containsExactly("2: <1>", "3: <2>");
    for (int length = 4; length < both.length; length++) {
      if (length != first.length) {
        assertThat(read(Arrays.copyOf(both, length), null))
            .as("%d bytes", length)
            .last()
            .asString()
            .startsWith("bad-file")
            .contains("cut off");
      }
    }
  }

  @Test
  void aWrongGzipChecksumFailsTheFile() throws IOException {
    byte[] bytes = gzip("a\n1\n");
    bytes[bytes.length - 6] ^= 1;
    assertThat(read(bytes, null)).last().asString().contains("checksum");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkTellsTheEncoding(String name) {
    String cell = "é😀".repeat(5000);
    assertThat(read(("\uFEFFa\n" + cell).getBytes(Charset.forName(name)), ISO_8859_1))
        .containsExactly("2: <" + cell + ">");
  }

  @Test
  void aWrongEncodingIsNamedAndNeverGarbled() {
    byte[] latin = "a\né\nx\n".getBytes(ISO_8859_1);
    assertThat(read(latin, ISO_8859_1)).containsExactly("2: <é>", "3: <x>");
    assertThat(read(latin, null))
        .hasSize(2)
        .first()
        .asString()
        .startsWith("2! ")
        .contains("`encoding`");
    assertThat(read(latin, Charset.forName("GBK")))
        .endsWith("3: <x>")
        .first()
        .asString()
        .startsWith("2! ")
        .contains("GBK");
    assertThat(read("a,é\n".getBytes(ISO_8859_1), null))
        .singleElement()
        .asString()
        .startsWith("bad-file 1")
        .contains("`encoding`");
    assertThat(read("a\n1\n".getBytes(UTF_16LE), null))
        .singleElement()
        .asString()
        .contains("UTF-16");
    assertThat(read("a\n1\n".getBytes(UTF_16LE), UTF_16)).containsExactly("2: <1>");
  }

  @Test
  void theDigestIsOfTheRawBytes() throws IOException {
    byte[] bytes = gzip("a\n" + "1\n".repeat(9000));
    InputFile file = Transcript.save(folder, "t.csv.gz", bytes);
    try (RowFile rows = RowFiles.open(file, ReadOptions.builder().build(), List.of("a"))) {
      long rawBytes = 0;
      for (Chunk chunk = new Chunk(100); rows.next(chunk); ) {
        rawBytes += chunk.rawBytes();
      }
      assertThat(rawBytes).isEqualTo(bytes.length);
      assertThat(rows.digest())
          .isEqualTo(FileDigest.of(file))
          .isEqualTo(Hash128.of(new Bytes().put(bytes)));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 9000, 9001})
  void aFileThatChangesWhileItIsReadIsRefused(int newRows) throws IOException {
    InputFile file = Transcript.save(folder, "t.csv", "a\n" + "1\n".repeat(9000));
    Files.setLastModifiedTime(file.path(), FileTime.fromMillis(0));
    try (RowFile rows = RowFiles.open(file, ReadOptions.builder().build(), List.of("a"))) {
      Files.writeString(file.path(), "a\n" + "2\n".repeat(newRows));
      assertThatThrownBy(() -> rows.next(new Chunk()))
          .isInstanceOf(GraftException.class)
          .hasMessageContaining("changed while it was read");
    }
  }

  @Test
  void aSpooledStreamKeepsItsName() {
    InputFile file =
        InputFile.spool(new ByteArrayInputStream("a\n1\n".getBytes(UTF_8)), "-", folder);
    assertThat(file.name()).isEqualTo("-");
    assertThat(Transcript.of(file, ReadOptions.builder(), "a")).containsExactly("2: <1>");
  }
}
