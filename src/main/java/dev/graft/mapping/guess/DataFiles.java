package dev.graft.mapping.guess;

import dev.graft.graph.Code;
import dev.graft.graph.GraftException;
import dev.graft.input.Content;
import dev.graft.input.InputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the files that the user means, and names them as seen from the mapping's folder. */
final class DataFiles {
  private static final Pattern DATA =
      Pattern.compile("(?is).*\\.(csv|tsv|psv|tab|dat|json|jsonl|ndjson)");
  private static final Pattern TEXT = Pattern.compile("(?is)(?!readme|licen[sc]e|notice).*\\.txt");
  private static final Pattern PASSED_OVER = Pattern.compile("(?s)[._].*|graft-(store|rejects).*");

  private final Path home;

  /** {@code home} is the folder in which the mapping will lie. */
  DataFiles(Path home) {
    this.home = real(home.toAbsolutePath());
  }

  List<InputFile> find(List<Path> given) {
    Map<String, InputFile> files = new LinkedHashMap<>();
    for (Path path : given) {
      for (Path file : Files.isDirectory(path) ? inFolder(path) : List.of(checked(path))) {
        InputFile input = new InputFile(file, nameOf(file));
        files.putIfAbsent(input.name(), input);
      }
    }
    return List.copyOf(files.values());
  }

  /** The way from the mapping's folder, or an absolute path if they share only the root. */
  String nameOf(Path file) {
    Path absolute = file.toAbsolutePath();
    Path target = real(Objects.requireNonNull(absolute.getParent())).resolve(file.getFileName());
    boolean near = home.getNameCount() == 0 || target.getName(0).equals(home.getName(0));
    String name = (near ? home.relativize(target) : target).toString();
    return name.equals("-") ? "./-" : name;
  }

  /** With links resolved, since ".." leads out of the folder that a link points to. */
  private static Path real(Path folder) {
    try {
      return folder.toRealPath();
    } catch (IOException e) {
      Path parent = folder.getParent();
      return parent == null ? folder : real(parent).resolve(folder.getFileName()).normalize();
    }
  }

  private static Path checked(Path file) {
    if (Files.isRegularFile(file)) {
      return file;
    }
    boolean stream = Files.exists(file) || file.endsWith("-");
    throw new GraftException(
        Code.USAGE,
        stream ? "a stream can be read only once; save it as a file" : "there is no such file",
        file.toString(),
        0);
  }

  private static List<Path> inFolder(Path folder) {
    List<Path> all = new ArrayList<>();
    collect(folder, all);
    for (Pattern kind : List.of(DATA, TEXT)) {
      List<Path> found =
          all.stream()
              .filter(file -> kind.matcher(Content.plainName(fileName(file))).matches())
              .toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    throw new GraftException(
        Code.USAGE, "this folder has no CSV or JSON file; name the files", folder.toString(), 0);
  }

  private static void collect(Path folder, List<Path> files) {
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.sorted().toList()) {
        if (PASSED_OVER.matcher(fileName(entry)).matches()) {
          continue;
        }
        if (Files.isRegularFile(entry)) {
          files.add(entry);
        } else if (Files.isDirectory(entry) && !Files.isSymbolicLink(entry)) {
          collect(entry, files);
        }
      }
    } catch (IOException e) {
      throw GraftException.io("read the folder", folder, e);
    }
  }

  private static String fileName(Path file) {
    return String.valueOf(file.getFileName());
  }
}
