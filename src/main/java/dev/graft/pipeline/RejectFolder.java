package dev.graft.pipeline;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import dev.graft.graph.GraftException;
import dev.graft.input.FileDigest;
import dev.graft.input.InputFile;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The folder for reject files. It lists what graft wrote there, with a hash of each, so that a file
 * that the user made, or has mended since, is never replaced or removed.
 */
record RejectFolder(Path path) {
  private static final String LIST = ".graft-rejects";

  /** Fills a new file. */
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Removes the files of the run before, but none that this run reads. */
  void clear(List<Input> inputs) {
    Path list = path.resolve(LIST);
    try {
      if (!Files.exists(list)) {
        return;
      }
      List<String> kept = new ArrayList<>();
      for (String line : Files.readAllLines(list, StandardCharsets.ISO_8859_1)) {
        Path file =
            path.resolve(
                URLDecoder.decode(line.substring(line.indexOf(' ') + 1), StandardCharsets.UTF_8));
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) || !line.equals(lineFor(file))) {
          continue;
        }
        if (isAmong(inputs, file)) {
          kept.add(line);
        } else {
          Files.deleteIfExists(file);
        }
      }
      Files.deleteIfExists(list);
      if (!kept.isEmpty()) {
        Files.write(list, kept);
      }
    } catch (IOException e) {
      throw GraftException.io("clear away the last run's rejects", path, e);
    }
  }

  private static boolean isAmong(List<Input> inputs, Path file) throws IOException {
    for (Input input : inputs) {
      if (Files.exists(input.file().path()) && Files.isSameFile(input.file().path(), file)) {
        return true;
      }
    }
    return false;
  }

  /** Writes a file of that name, or of that name with a number if it is taken. */
  void add(String name, Content content) {
    try {
      Path file = claim(name);
      try (OutputStream out = Files.newOutputStream(file)) {
        content.writeTo(out);
      } catch (IOException | RuntimeException e) {
        Files.deleteIfExists(file);
        throw e;
      }
      Files.write(path.resolve(LIST), List.of(lineFor(file)), CREATE, APPEND);
    } catch (IOException e) {
      throw GraftException.io("write the rejects (--rejects names another folder)", path, e);
    }
  }

  private Path claim(String name) throws IOException {
    if (!Files.isDirectory(path)) {
      Files.createDirectories(path);
    }
    int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
    for (int number = 1; ; number++) {
      Path file =
          path.resolve(
              number == 1 ? name : name.substring(0, dot) + "-" + number + name.substring(dot));
      if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
        try {
          return Files.createFile(file);
        } catch (FileAlreadyExistsException e) {
          // Another run has just taken it; try the next number.
        }
      }
    }
  }

  /** With the bare name, so that no line can stand for a file in another folder. */
  private static String lineFor(Path file) {
    String name = file.getFileName().toString();
    return FileDigest.of(new InputFile(file, name))
        + " "
        + URLEncoder.encode(name, StandardCharsets.UTF_8);
  }
}
