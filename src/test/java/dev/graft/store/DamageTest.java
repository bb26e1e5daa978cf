package dev.graft.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.graft.graph.Bytes;
import dev.graft.graph.Code;
import dev.graft.graph.GraftException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A damaged store gives the right answer or names the file; a newer one is refused. */
class DamageTest {
  @TempDir Path folder;

  private Path manifest;

  @BeforeEach
  void makeStore() {
    manifest = folder.resolve(FileNames.MANIFEST);
    Store store = Store.at(folder, FaultyDisk.sound(1));
    Samples.people(3, 1).remember(Samples.ledgerEntry(1)).commit(store);
    Samples.people(2, 2).remove(Samples.person(2, 0)).commit(store);
  }

  private List<Object> readAll() {
    Store store = Store.at(folder);
    List<Object> answers = new ArrayList<>(store.log());
    for (long version = 1; version <= 2; version++) {
      try (Snapshot snapshot = store.read(version)) {
        answers.addAll(List.of(Edits.graphOf(snapshot), snapshot.stats(), snapshot.schema()));
        answers.add(snapshot.ledger().entries("once"));
        answers.add(snapshot.origin(Samples.person(0, 0)));
      }
    }
    return answers;
  }

  private List<Path> files() throws IOException {
    return Disk.LOCAL.list(folder).stream()
        .filter(name -> !name.equals(FileNames.LOCK))
        .map(folder::resolve)
        .toList();
  }

  private void assertHarmlessOrNamed(Path file, List<Object> sound) {
    try {
      assertThat(readAll()).isEqualTo(sound);
    } catch (GraftException e) {
      assertNames(file, e);
    }
    assertNames(file, catchThrowableOfType(GraftException.class, Store.at(folder)::verify));
  }

  private static void assertNames(Path file, GraftException failure) {
    assertThat(failure.code()).isEqualTo(Code.CORRUPT);
    assertThat(failure.failure().file()).isEqualTo(file.toString());
  }

  @Test
  void flippedBits() throws IOException {
    List<Object> sound = readAll();
    for (Path file : files()) {
      byte[] bytes = Files.readAllBytes(file);
      try (RandomAccessFile open = new RandomAccessFile(file.toFile(), "rw")) {
        // Most of a small segment is Chronicle's header and padding.
        int stride = bytes.length > 2000 ? 17 : 1;
        for (int at = 0; at < bytes.length; at += stride) {
          open.seek(at);
          open.write(bytes[at] ^ 1 << (at % 8));
          assertHarmlessOrNamed(file, sound);
          open.seek(at);
          open.write(bytes[at]);
        }
      }
    }
  }

  @Test
  void cutAndMissingFiles() throws IOException {
    List<Object> sound = readAll();
    for (Path file : files()) {
      byte[] bytes = Files.readAllBytes(file);
      for (int length = bytes.length - 1; length > -20; length -= 1 + bytes.length / 30) {
        Files.write(file, Arrays.copyOf(bytes, Math.max(0, length)));
        assertHarmlessOrNamed(file, sound);
      }
      if (!file.equals(manifest)) {
        Files.delete(file);
        assertHarmlessOrNamed(file, sound);
      }
      Files.write(file, bytes);
    }
  }

  @Test
  void aWriterLeavesADamagedStoreAlone() throws IOException {
    Files.writeString(manifest, "not a manifest");
    List<Path> files = files();
    assertThat(Samples.codeOf(() -> Samples.people(1, 1).commit(Store.at(folder))))
        .isEqualTo(Code.CORRUPT);
    assertThat(files()).containsExactlyInAnyOrderElementsOf(files);
  }

  @Test
  void verifyFindsAFingerprintThatIsWrongUnderASoundChecksum() throws IOException {
    Manifest sound = ManifestFile.read(Folder.ofStore(Disk.LOCAL, folder));
    Manifest wrong = sound.with(sound.newest().withLayers(sound.version(1).layers()));
    Files.write(manifest, ManifestFile.toBytes(wrong).toArray());
    assertThatThrownBy(Store.at(folder)::verify).hasMessageContaining("recorded fingerprint");
  }

  /** Replaces the format number and the two lists of features. */
  private void rewriteManifest(int format, List<String> toRead, List<String> toWrite)
      throws IOException {
    byte[] old = Files.readAllBytes(manifest);
    Bytes out = new Bytes().put(old, 0, 8).putInt(format);
    TextLists.write(toRead, out);
    TextLists.write(toWrite, out);
    out.put(old, 14, old.length - 4);
    Files.write(manifest, out.putInt(Blob.checksum(out.array(), 0, out.size())).toArray());
  }

  @Test
  void aNewerFormatIsRefused() throws IOException {
    rewriteManifest(2, List.of(), List.of());
    assertThat(Samples.codeOf(this::readAll)).isEqualTo(Code.NEWER_FORMAT);
    assertThat(Samples.codeOf(() -> Store.at(folder).begin(Duration.ZERO)))
        .isEqualTo(Code.NEWER_FORMAT);
  }

  @Test
  void aFeatureThatReadersNeedIsNamed() throws IOException {
    rewriteManifest(1, List.of("zstd-pages"), List.of());
    assertThatThrownBy(this::readAll).hasMessageContaining("'zstd-pages'");
    assertThat(Samples.codeOf(this::readAll)).isEqualTo(Code.NEWER_FORMAT);
  }

  @Test
  void aFeatureThatOnlyWritersNeedLetsReadersIn() throws IOException {
    List<Object> sound = readAll();
    rewriteManifest(1, List.of(), List.of("incoming-edges"));
    assertThat(readAll()).isEqualTo(sound);
    assertThat(Samples.codeOf(() -> Store.at(folder).compact(1, Duration.ZERO)))
        .isEqualTo(Code.NEWER_FORMAT);
  }
}
