package dev.graft.pipeline;

import dev.graft.graph.Code;
import dev.graft.graph.GraftException;
import dev.graft.graph.Texts;
import dev.graft.input.Content;
import dev.graft.input.Format;
import dev.graft.input.Globs;
import dev.graft.input.InputFile;
import dev.graft.input.ReadOptions;
import dev.graft.mapping.Mapping;
import dev.graft.mapping.Source;
import dev.graft.write.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The files of a run, in the order in which their rows are applied. */
final class Inputs implements AutoCloseable {
  static final String STANDARD_INPUT = "-";

  private static final int USUAL_COMPRESSION = 3;

  private final ImportRequest request;
  private final Path folder;
  private final List<Input> all = new ArrayList<>();
  private final BitSet takingPart = new BitSet();

  /** Copies of the streams, which can be read only once, by name. */
  private final Map<String, InputFile> spooled = new TreeMap<>();

  private Inputs(Mapping mapping, ImportRequest request) {
    this.request = request;
    folder = mapping.folder().toAbsolutePath();
  }

  static Inputs find(Mapping mapping, ImportRequest request) {
    checkNames("--only", request.only(), mapping);
    checkNames("--input", request.inputs().keySet(), mapping);
    Inputs inputs = new Inputs(mapping, request);
    try {
      for (int i = 0; i < mapping.sources().size(); i++) {
        Source source = mapping.sources().get(i);
        if (request.only().isEmpty() || request.only().contains(source.name())) {
          inputs.add(i, source);
        }
      }
      return inputs;
    } catch (RuntimeException e) {
      inputs.close();
      throw e;
    }
  }

  private static void checkNames(String option, Collection<String> given, Mapping mapping) {
    List<String> names = new ArrayList<>();
    for (Source source : mapping.sources()) {
      names.add(source.name());
    }
    for (String name : given) {
      if (!names.contains(name)) {
        throw new GraftException(
            Code.USAGE,
            option
                + ": the mapping has no source "
                + Texts.quote(name)
                + Texts.didYouMean(name, names));
      }
    }
  }

  private void add(int index, Source source) {
    List<Path> given = request.inputs().get(source.name());
    List<String> patterns =
        given == null ? source.paths() : given.stream().map(Path::toString).toList();
    Map<String, InputFile> files = new TreeMap<>(Texts.BY_CODE_POINT);
    for (String pattern : patterns) {
      List<InputFile> matches = expand(pattern);
      String missing = "no file matches " + Texts.quote(pattern);
      if (matches.isEmpty() && given != null) {
        throw new GraftException(Code.USAGE, "--input: " + missing + "; check the path");
      }
      if (matches.isEmpty() && !source.optional()) {
        throw source.mistake(
            missing + "; paths start at the mapping's folder, and optional: true allows no match");
      }
      for (InputFile match : matches) {
        files.put(match.name(), match);
      }
    }
    for (InputFile file : files.values()) {
      all.add(new Input(index, file, optionsFor(file, source), source.wantedColumns()));
      takingPart.set(index);
    }
    if (all.size() >= Place.MOST_FILES) {
      throw source.mistake("a run can read at most " + Texts.count(Place.MOST_FILES - 1, "file"));
    }
  }

  private List<InputFile> expand(String pattern) {
    if (pattern.equals(STANDARD_INPUT)) {
      if (!spooled.containsKey(pattern)) {
        spooled.put(pattern, InputFile.spool(request.standardInput(), pattern, temporaryFolder()));
      }
      return List.of(spooled.get(pattern));
    }
    List<InputFile> files = new ArrayList<>();
    for (InputFile match : Globs.expand(folder, pattern)) {
      String name = folder.normalize().relativize(match.path().normalize()).toString();
      InputFile file = new InputFile(match.path(), name);
      if (file.isStream() && !spooled.containsKey(name)) {
        spooled.put(name, file.spooled(temporaryFolder()));
      }
      files.add(spooled.getOrDefault(name, file));
    }
    return files;
  }

  /** A stream has no extension, so it takes the format of the source's own path. */
  private ReadOptions optionsFor(InputFile file, Source source) {
    boolean nameless = spooled.containsKey(file.name()) && Format.of(file.name()) == Format.CSV;
    return nameless && source.options().format() == null
        ? source.options().withFormat(Format.of(source.paths().get(0)))
        : source.options();
  }

  private static Path temporaryFolder() {
    return Path.of(System.getProperty("java.io.tmpdir"));
  }

  List<Input> all() {
    return all;
  }

  /** Whether the file is this process's own copy of a stream. */
  boolean isCopy(InputFile file) {
    return spooled.containsKey(file.name());
  }

  /** False for a source that {@code --only} leaves out, and for an optional one with no file. */
  boolean takesPart(int source) {
    return takingPart.get(source);
  }

  List<String> names() {
    List<String> names = new ArrayList<>();
    for (Input input : all) {
      names.add(input.file().name());
    }
    return names;
  }

  int[] sourceOfFile() {
    int[] sources = new int[all.size()];
    for (int i = 0; i < sources.length; i++) {
      sources[i] = all.get(i).source();
    }
    return sources;
  }

  /** As the files are on disk now. */
  long[] sizes() {
    long[] sizes = new long[all.size()];
    for (int i = 0; i < sizes.length; i++) {
      InputFile file = all.get(i).file();
      try {
        sizes[i] = Files.size(file.path());
      } catch (IOException e) {
        throw GraftException.io("read", file.name(), e);
      }
    }
    return sizes;
  }

  /** A guess at the size after decompression. */
  long plainBytes(long[] sizes) {
    long total = 0;
    for (int i = 0; i < sizes.length; i++) {
      String name = all.get(i).file().name();
      total += Content.plainName(name).equals(name) ? sizes[i] : USUAL_COMPRESSION * sizes[i];
    }
    return total;
  }

  @Override
  public void close() {
    for (InputFile copy : spooled.values()) {
      try {
        Files.deleteIfExists(copy.path());
      } catch (IOException e) {
        // It lies among the system's temporary files, and must not turn a commit into a failure.
      }
    }
  }
}
