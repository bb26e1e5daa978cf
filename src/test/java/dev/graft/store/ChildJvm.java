package dev.graft.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Runs a test's main class in a process of its own. */
final class ChildJvm {
  private ChildJvm() {}

  /** The options by which this JVM lets Chronicle in. */
  static List<String> accessOptions() {
    return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> option.startsWith("--add-") || option.startsWith("-Dsun.misc"))
        .toList();
  }

  static Process start(Class<?> main, Path workingFolder, List<String> options) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(options);
    List<String> classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> Path.of(entry).toAbsolutePath().toString())
            .toList();
    command.addAll(
        List.of("-XX:TieredStopAtLevel=1", "-cp", String.join(File.pathSeparator, classPath)));
    command.add(main.getName());
    return new ProcessBuilder(command)
        .directory(workingFolder.toFile())
        .redirectErrorStream(true)
        .start();
  }

  /** All that it prints. */
  static String run(Class<?> main, Path workingFolder, List<String> options) throws IOException {
    try (InputStream output = start(main, workingFolder, options).getInputStream()) {
      return new String(output.readAllBytes(), UTF_8).strip();
    }
  }
}
