package dev.graft.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graft.graph.GraftException;
import dev.graft.graph.Slice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import net.openhft.chronicle.map.ChronicleMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Segments are real Chronicle Maps, and none of that library's traps is sprung. */
@Timeout(120)
class ChronicleTest {
  @TempDir Path folder;

  @Test
  void stockChronicleReadsTheSamePages() throws IOException {
    Random random = new Random(1);
    SegmentWriter writer = new SegmentWriter(Folder.ofStore(Disk.LOCAL, folder), 400_000);
    Deque<byte[]> pages = new ArrayDeque<>();
    for (int i = 0; i < 300; i++) {
      byte[] page = new byte[i == 150 ? 5_000_000 : 1 + random.nextInt(1 << random.nextInt(17))];
      random.nextBytes(page);
      pages.add(page);
      writer.add(0, i, i, Slice.of(page));
    }
    List<Segment> segments = writer.finish();
    assertThat(segments).hasSizeGreaterThan(2);
    for (Segment segment : segments) {
      Path file = folder.resolve(segment.file());
      byte[] bytes = Files.readAllBytes(file);
      try (ChronicleMap<Integer, byte[]> map =
          ChronicleMap.of(Integer.class, byte[].class).createPersistedTo(file.toFile())) {
        PageIndex index = new PageIndex();
        index.bytes().put(map.get(ChronicleImage.INDEX_KEY));
        assertThat(map.size()).isEqualTo(index.size() + 1);
        for (int page = 0; page < index.size(); page++) {
          int start = index.offset(page);
          byte[] atOffset = Arrays.copyOfRange(bytes, start, start + index.length(page));
          assertThat(map.get(page)).isEqualTo(pages.remove()).isEqualTo(atOffset);
        }
      }
    }
    assertThat(pages).isEmpty();
  }

  @Test
  void anyPagesFitTheirMapWithLittleWaste() {
    Random random = new Random(2);
    ChronicleImage image = ChronicleSetup.newImage();
    byte[] content = new byte[40_000];
    for (int round = 0; round < 100; round++) {
      PageIndex index = new PageIndex();
      int total = 0;
      for (int left = 1 + random.nextInt(round % 10 == 0 ? 300 : 5); left > 0; left--) {
        int length = round % 2 == 0 ? 32_768 + random.nextInt(600) : 1 + random.nextInt(600);
        index.add(0, 0, 0, 0, new Slice().set(content, 0, length));
        total += length;
      }
      image.layOut(content, index);
      assertThat(image.bytes().remaining()).isBetween(total, total + total / 100 + 3 * 65_536);
    }
    image.free();
  }

  @Test
  void theLibrariesThatCallHomeOrLoadNativeCodeAreLeftOut() {
    for (String name :
        List.of(
            "net.openhft.chronicle.analytics.Analytics",
            "net.openhft.affinity.Affinity",
            "com.sun.jna.Native")) {
      assertThatThrownBy(() -> Class.forName(name)).isInstanceOf(ClassNotFoundException.class);
    }
  }

  @Test
  void writingIsSilentNeedsNoCompilerAndIgnoresStrayPropertiesAndReadingLoadsNothing()
      throws IOException {
    Files.writeString(folder.resolve("system.properties"), "stray=read");
    List<String> options = new ArrayList<>(ChildJvm.accessOptions());
    options.add("-Xlog:class+load:file=classes.txt");
    assertThat(ChildJvm.run(Writes.class, folder, options)).isEqualTo("stray=null releasers=0");
    assertThat(Files.readAllLines(folder.resolve("classes.txt")))
        .anyMatch(line -> line.contains("net.openhft.chronicle.map"))
        .noneMatch(line -> line.contains("com.sun.tools.javac.main"));

    assertThat(ChildJvm.run(Reads.class, folder, List.of("-Xlog:class+load")))
        .contains("found p0")
        .doesNotContain(" net.openhft");
  }

  @Test
  void aJvmThatKeepsChronicleOutGetsAPlainMessage() throws IOException {
    assertThat(ChildJvm.run(Writes.class, folder, List.of()))
        .startsWith("io: Chronicle Map")
        .contains("Add-Opens");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void loadingWhileTheJvmEndsIsSilent() throws IOException {
    assertThat(ChildJvm.run(EndsEarly.class, folder, ChildJvm.accessOptions())).isEmpty();
  }

  static final class EndsEarly {
    public static void main(String[] args) {
      Runtime.getRuntime().addShutdownHook(new Thread(EndsEarly::warmUpToTheEnd));
    }

    private static void warmUpToTheEnd() {
      Store.prepareToWrite();
      while (threadsNamed("graft-warm-up") > 0) {
        LockSupport.parkNanos(10_000_000);
      }
    }
  }

  private static long threadsNamed(String part) {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().contains(part))
        .count();
  }

  static final class Writes {
    public static void main(String[] args) {
      Store.prepareToWrite();
      try {
        Samples.people(1, 1).commit(Store.at(Path.of("store")));
        System.out.println(
            "stray=" + System.getProperty("stray") + " releasers=" + threadsNamed("releaser"));
      } catch (GraftException e) {
        System.out.println(e.code() + ": " + e.getMessage());
      }
    }
  }

  static final class Reads {
    public static void main(String[] args) {
      try (Snapshot snapshot = Store.at(Path.of("store")).read()) {
        System.out.println("found " + snapshot.node("p0").id());
      }
    }
  }
}
