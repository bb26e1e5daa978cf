package dev.graft.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProgressDisplayTest {
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  @Test
  @Timeout(60)
  void aLongJobShowsEachPhaseAndThenClearsTheLine() throws InterruptedException {
    InputStream in = InputStream.nullInputStream();
    OutputStream out = OutputStream.nullOutputStream();
    Invocation call = new Invocation(List.of(), Path.of(""), Map.of(), in, out, err, false, true);
    try (ProgressDisplay display = new ProgressDisplay(new Terminal(call))) {
      display.begin("read", 8_000_000_000L);
      display.advance(2_000_000_000L);
      awaitText("read  25% [=");
      display.begin("edges", 10);
      display.advance(11);
      awaitText("edges 100% [=");
    }
    assertThat(err.toString(UTF_8)).endsWith("\r\033[K").doesNotContain("\n", "/1000");
  }

  private void awaitText(String text) throws InterruptedException {
    while (!err.toString(UTF_8).contains(text)) {
      Thread.sleep(20);
    }
  }
}
