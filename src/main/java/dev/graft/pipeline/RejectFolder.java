package dev.graft.pipeline;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import dev.graft.graph.GraftException;
import dev.graft.input.FileDigest;
import dev.graft.input.InputFile;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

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
      Set<String> lines = new HashSet<>(Files.readAllLines(list, StandardCharsets.ISO_8859_1));
      Set<String> names = new HashSet<>();
      for (String line : lines) {
        names.add(line.substring(line.indexOf(' ') + 1));
      }
      List<String> kept = new ArrayList<>();
      for (Path file : files()) {
        String line = names.contains(encodedName(file)) ? lineFor(file, file) : "";
        boolean ours = !line.isEmpty() && lines.contains(line);
        if (ours && isAmong(inputs, file)) {
          kept.add(line);
        } else if (ours || isAbandonedDraft(file)) {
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

  private List<Path> files() throws IOException {
    try (Stream<Path> entries = Files.list(path)) {
      return entries.filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)).toList();
    }
  }

  /** A run on another store may be writing its own draft here. */
  private static boolean isAbandonedDraft(Path file) {
    Matcher name =
        Pattern.compile(Pattern.quote(LIST) + "-([0-9]{1,18})-[0-9a-f]+")
            .matcher(file.getFileName().toString());
    return name.matches() && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty();
  }

  private static boolean isAmong(List<Input> inputs, Path file) throws IOException {
    for (Input input : inputs) {
      if (Files.exists(input.file().path()) && Files.isSameFile(input.file().path(), file)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Writes a file of that name, or of that name with a number if it is taken. It is empty or whole,
   * and listed before it is either, so that the run after a killed one knows it for graft's.
   */
  void add(String name, Content content) {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = path.resolve(LIST + "-" + ProcessHandle.current().pid() + "-" + unique);
    try {
      if (!Files.isDirectory(path)) {
        Files.createDirectories(path);
      }
      Path file = null;
      try {
        try (OutputStream out = Files.newOutputStream(draft, CREATE_NEW)) {
          file = claim(name, draft);
          content.writeTo(out);
        }
        list(draft, file);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException | RuntimeException e) {
        Files.deleteIfExists(draft);
        if (file != null) {
          Files.deleteIfExists(file);
        }
        throw e;
      }
    } catch (IOException e) {
      throw GraftException.io("write the rejects (--rejects names another folder)", path, e);
    }
  }

  private Path claim(String name, Path emptyDraft) throws IOException {
    int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
    for (int number = 1; ; number++) {
      Path file =
          path.resolve(
              number == 1 ? name : name.substring(0, dot) + "-" + number + name.substring(dot));
      if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
        try {
          list(emptyDraft, file);
          return Files.createFile(file);
        } catch (FileAlreadyExistsException e) {
          // Another run has just taken it; try the next number.
        }
      }
    }
  }

  private void list(Path content, Path file) throws IOException {
    Files.write(path.resolve(LIST), List.of(lineFor(content, file)), CREATE, APPEND);
  }

  private static String lineFor(Path content, Path file) {
    return FileDigest.of(new InputFile(content, file.toString())) + " " + encodedName(file);
  }

  private static String encodedName(Path file) {
    return URLEncoder.encode(file.getFileName().toString(), StandardCharsets.UTF_8);
  }
}
