package dev.graft.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The files of an export that is being written. Any number may be written in turns: they share one
 * bound on buffered text, and none is kept open.
 */
public final class Folder {
  private static final int BUFFERED_CHARACTERS = 4 << 20;
  private static final int LONGEST_STEM = 80;
  private static final Pattern UNSAFE = Pattern.compile("[^A-Za-z0-9_+-]+");
  private static final Pattern DEVICE = Pattern.compile("(?i)con|prn|aux|nul|(com|lpt)[0-9]");

  private final Path path;
  private final List<File> files = new ArrayList<>();
  private final Set<String> taken = new HashSet<>();
  private long buffered;

  Folder(Path path) {
    this.path = path;
  }

  /**
   * Starts a file. Its name is as near to the wish as is safe on any file system, in any locale and
   * in a shell, and differs from all others by more than letter case.
   *
   * @param extension with its dot
   */
  public File create(String wish, String extension) throws IOException {
    String stem = UNSAFE.matcher(wish).replaceAll("_");
    stem = stem.substring(0, Math.min(stem.length(), LONGEST_STEM));
    if (stem.isEmpty() || stem.startsWith("-") || DEVICE.matcher(stem).matches()) {
      stem = "_" + stem;
    }
    String name = stem + extension;
    for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
      name = stem + "-" + number + extension;
    }
    Files.createFile(path.resolve(name));
    File file = new File(name);
    files.add(file);
    return file;
  }

  void flush() throws IOException {
    for (File file : files) {
      file.flush();
    }
    buffered = 0;
  }

  List<String> names() {
    return files.stream().map(File::name).toList();
  }

  /** One UTF-8 file. It needs no closing. */
  public final class File implements Appendable {
    private final String name;
    private StringBuilder text = new StringBuilder(0);

    private File(String name) {
      this.name = name;
    }

    public String name() {
      return name;
    }

    @Override
    public File append(CharSequence more) throws IOException {
      return append(more, 0, more.length());
    }

    @Override
    public File append(CharSequence more, int start, int end) throws IOException {
      text.append(more, start, end);
      return grewBy(end - start);
    }

    @Override
    public File append(char more) throws IOException {
      text.append(more);
      return grewBy(1);
    }

    private File grewBy(int characters) throws IOException {
      buffered += characters;
      if (buffered > BUFFERED_CHARACTERS && !endsInsideCharacter()) {
        Folder.this.flush();
      }
      return this;
    }

    private boolean endsInsideCharacter() {
      return !text.isEmpty() && Character.isHighSurrogate(text.charAt(text.length() - 1));
    }

    private void flush() throws IOException {
      if (!text.isEmpty()) {
        Files.write(path.resolve(name), text.toString().getBytes(UTF_8), APPEND);
        text = new StringBuilder(0);
      }
    }
  }
}
