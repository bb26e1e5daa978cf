package dev.graft;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.graft.graph.Code;
import dev.graft.graph.GraftException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PipedInputTest {
  @TempDir Path folder;
  private Graft graft;
  private ImportJob job;

  @BeforeEach
  void mapStandardInput() throws IOException {
    String mapping = "sources: [{path: '-', nodes: [{id: id}]}]";
    job = ImportJob.of(Files.writeString(folder.resolve("m.yaml"), mapping));
    graft = Graft.at(folder.resolve("store"));
  }

  @Test
  void aRefusedRunLeavesItsPipeUnread() {
    job.standardInput(new ByteArrayInputStream("id\na\n".getBytes(UTF_8)));
    GraphWriter other = graft.write();
    try (other) {
      assertLocked(() -> graft.run(job));
    }
    assertThat(graft.run(job).nodes().created()).isEqualTo(1);
  }

  @Test
  void aRunHoldsTheLockWhileItWaitsForItsPipe() {
    InputStream pipe =
        new InputStream() {
          @Override
          public int read() {
            assertLocked(() -> graft.write().close());
            return -1;
          }

          @Override
          public int read(byte[] bytes, int offset, int length) {
            return read();
          }
        };
    assertThat(graft.run(job.standardInput(pipe)).version()).isEqualTo(1);
  }

  private static void assertLocked(Runnable write) {
    assertThatExceptionOfType(GraftException.class)
        .isThrownBy(write::run)
        .satisfies(e -> assertThat(e.code()).isEqualTo(Code.LOCKED));
  }
}
