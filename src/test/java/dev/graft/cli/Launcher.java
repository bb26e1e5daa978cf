package dev.graft.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** Runs shell scripts that call the built command, which they find in {@code $GRAFT}. */
public final class Launcher {
  public static final Path PROJECT = Path.of("").toAbsolutePath();

  private Launcher() {}

  /** Runs the script with {@code sh -e} in that folder, under the C locale. */
  public static Shell.Result sh(Path folder, String script)
      throws IOException, InterruptedException {
    Path file = Files.writeString(Files.createTempFile(folder, ".script", ""), script);
    Path out = Files.createTempFile(folder, ".out", "");
    Path err = Files.createTempFile(folder, ".err", "");
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-e", file.toString())
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().remove("GRAFT_STORE");
    builder.environment().put("LC_ALL", "C");
    builder.environment().put("PROJECT", PROJECT.toString());
    builder.environment().put("GRAFT", PROJECT.resolve("graft").toString());
    Process process = builder.start();
    try {
      process.getOutputStream().close();
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("the script ends").isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    return new Shell.Result(process.exitValue(), Files.readString(out), Files.readString(err));
  }
}
