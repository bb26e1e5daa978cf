package dev.graft.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.cli.Launcher;
import dev.graft.cli.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The built command as a process, in a folder whose store is {@code store}. Closing kills it. */
final class Running implements AutoCloseable {
  static final int KILLED = 128 + 9;

  private final Process process;
  private final Path errors;

  Running(Path folder, String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(Launcher.PROJECT.resolve("graft").toString()));
    command.addAll(List.of(arguments));
    errors = Files.createTempFile(folder, ".err", "");
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectError(errors.toFile());
    builder.environment().put("GRAFT_STORE", "store");
    process = builder.start();
  }

  Process process() {
    return process;
  }

  /** Sends SIGKILL, and returns the exit code, which is 0 if the command was done before. */
  int kill() throws InterruptedException {
    process.toHandle().destroyForcibly();
    return process.waitFor();
  }

  /** Reads what is left of its output, and waits for its end. */
  Shell.Result finish() throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor(1, TimeUnit.MINUTES)).as("the command ends").isTrue();
    return new Shell.Result(process.exitValue(), out, Files.readString(errors));
  }

  @Override
  public void close() throws IOException {
    process.destroyForcibly().onExit().join();
    Files.delete(errors);
  }
}
