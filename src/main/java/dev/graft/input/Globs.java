package dev.graft.input;

import dev.graft.graph.Code;
import dev.graft.graph.GraftException;
import dev.graft.graph.Texts;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.PatternSyntaxException;

/** Finds the files that a source's path stands for. */
public final class Globs {
  private static final String ANY_DEPTH = "**";

  private Globs() {}

  /**
   * The file that {@code pattern} names, or else those that it matches, ordered by name. Names are
   * paths from {@code folder}, or absolute if the pattern is. As in a shell, wildcards pass over
   * names that start with a dot.
   */
  public static List<InputFile> expand(Path folder, String pattern) {
    Set<String> names = new TreeSet<>(Texts.BY_CODE_POINT);
    try {
      if (isFile(folder.resolve(pattern))) {
        names.add(pattern);
      } else {
        walk(folder, pattern.startsWith("/") ? "/" : "", pattern, names);
      }
    } catch (InvalidPathException | PatternSyntaxException e) {
      throw new GraftException(
          Code.BAD_MAPPING,
          Texts.quote(pattern)
              + " is neither a file nor a valid glob; check its brackets and braces");
    }
    List<InputFile> files = new ArrayList<>(names.size());
    for (String name : names) {
      files.add(
          new InputFile(folder.resolve(name), name.startsWith("./") ? name.substring(2) : name));
    }
    return files;
  }

  /**
   * Adds what matches {@code rest} in the folder {@code prefix}, which is empty or ends in a slash.
   */
  private static void walk(Path base, String prefix, String rest, Set<String> found) {
    int slash = rest.indexOf('/');
    String part = slash < 0 ? rest : rest.substring(0, slash);
    String below = slash < 0 ? "" : rest.substring(slash + 1);
    Path folder = base.resolve(prefix);
    if (part.startsWith(ANY_DEPTH)) {
      walk(base, prefix, part.equals(ANY_DEPTH) && slash >= 0 ? below : rest.substring(1), found);
      for (String name : matches(folder, "*")) {
        if (Files.isDirectory(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
          walk(base, prefix + name + "/", rest, found);
        }
      }
    } else if (part.isEmpty()) {
      if (slash >= 0) {
        walk(base, prefix, below, found);
      }
    } else {
      for (String name : matches(folder, part)) {
        if (slash >= 0) {
          walk(base, prefix + name + "/", below, found);
        } else if (isFile(folder.resolve(name))) {
          found.add(prefix + name);
        }
      }
    }
  }

  private static List<String> matches(Path folder, String part) {
    if (Files.exists(folder.resolve(part))) {
      return List.of(part);
    }
    List<String> names = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, part)) {
        for (Path entry : entries) {
          String name = entry.getFileName().toString();
          if (!name.startsWith(".") || part.startsWith(".")) {
            names.add(name);
          }
        }
      } catch (IOException e) {
        throw GraftException.io("read the folder", folder, e);
      }
    }
    return names;
  }

  private static boolean isFile(Path path) {
    return Files.exists(path) && !Files.isDirectory(path);
  }
}
