package dev.graft.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Calls the command in-process, in a folder whose store is {@code store}. */
public final class Shell {
  private final Path folder;

  /** What a call printed, and how it ended. */
  public record Result(int exitCode, String out, String err) {
    /** Standard output, which must be one JSON object. */
    public Map<?, ?> json() {
      return (Map<?, ?>) JsonPattern.parse(out);
    }

    public List<String> lines() {
      return out.lines().toList();
    }
  }

  public Shell(Path folder) {
    this.folder = folder;
  }

  public Result call(String... arguments) {
    return pipe("", arguments);
  }

  /** A call that must succeed. */
  public Result ok(String... arguments) {
    Result result = call(arguments);
    assertThat(result.exitCode()).as("%s: %s", List.of(arguments), result.err()).isZero();
    return result;
  }

  /** A call with that text on standard input. */
  public Result pipe(String input, String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exitCode =
        Cli.run(
            new Invocation(
                List.of(arguments),
                folder,
                Map.of("GRAFT_STORE", "store"),
                new ByteArrayInputStream(input.getBytes(UTF_8)),
                out,
                err,
                false,
                false));
    return new Result(exitCode, out.toString(UTF_8), err.toString(UTF_8));
  }

  public Path write(String name, String text) {
    return write(name, text.getBytes(UTF_8));
  }

  public Path write(String name, byte[] bytes) {
    try {
      Path file = folder.resolve(name);
      Files.createDirectories(file.getParent());
      return Files.write(file, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
