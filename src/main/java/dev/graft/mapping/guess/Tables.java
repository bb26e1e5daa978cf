package dev.graft.mapping.guess;

import dev.graft.input.Format;
import dev.graft.input.InputFile;
import dev.graft.input.ReadOptions;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Sorts files into tables, those with one topic and shape together, and profiles them. */
final class Tables {
  /** Hashes to share out, once equally and once by the tables' sizes: 64 MiB at most. */
  private static final long SLOTS = 1 << 22;

  private static final Set<String> ENVELOPE_KEYS =
      Set.of("data", "items", "results", "result", "rows", "records", "value", "values", "hits");
  private static final List<String> HEADER_WORDS = List.of("header", "headers");

  private final Map<List<Object>, Table> tables = new LinkedHashMap<>();

  private Tables() {}

  static List<Table> of(List<InputFile> files) {
    Tables found = new Tables();
    Map<InputFile, List<String>> headerFiles = headerFiles(files);
    Map<List<String>, List<String>> headers = new HashMap<>();
    headerFiles.forEach((file, header) -> headers.put(describedTopic(file), header));
    for (InputFile file : files) {
      Format format = Format.of(file.name());
      if (format != Format.CSV || JsonRoots.startsAsJson(file)) {
        found.addJson(file, format == Format.CSV ? Format.JSON : format);
      } else if (!headerFiles.containsKey(file)) {
        List<String> header = headers.getOrDefault(Naming.topic(file.path()), List.of());
        found.add(CsvDialect.tableOf(file, header), file);
      }
    }
    return found.profile();
  }

  /** The files that hold only a header for other files, as neo4j-admin takes them. */
  private static Map<InputFile, List<String>> headerFiles(List<InputFile> files) {
    Set<List<String>> topics =
        files.stream().map(file -> Naming.topic(file.path())).collect(Collectors.toSet());
    Map<InputFile, List<String>> headers = new LinkedHashMap<>();
    for (InputFile file : files) {
      boolean named = !Collections.disjoint(Naming.topic(file.path()), HEADER_WORDS);
      if (named && Format.of(file.name()) == Format.CSV && topics.contains(describedTopic(file))) {
        Table table = CsvDialect.tableOf(file, List.of());
        table.files.add(file);
        CsvProfiler.profile(table, 0);
        if (table.rows == 0) {
          headers.put(file, table.header);
        }
      }
    }
    return headers;
  }

  private static List<String> describedTopic(InputFile headerFile) {
    return Naming.topic(headerFile.path()).stream()
        .filter(word -> !HEADER_WORDS.contains(word))
        .toList();
  }

  private void addJson(InputFile file, Format format) {
    List<String> topic = Naming.topic(file.path());
    ReadOptions.Builder options = ReadOptions.builder().format(format);
    List<String> roots = format == Format.JSON ? JsonRoots.of(file) : List.of();
    if (roots.isEmpty()) {
      add(new Table(topic, options.build(), List.of(), null), file);
    }
    for (String root : roots) {
      String key = root.substring(root.lastIndexOf('.') + 1);
      boolean vague = roots.size() == 1 && ENVELOPE_KEYS.contains(key);
      ReadOptions under = options.root(root).build();
      add(new Table(vague ? topic : Naming.words(key), under, List.of(), null), file);
    }
  }

  private void add(Table table, InputFile file) {
    List<Object> shape = List.of(table.topic, table.header, table.options);
    tables.computeIfAbsent(shape, key -> table).files.add(file);
  }

  private List<Table> profile() {
    double total = 1 + tables.values().stream().mapToLong(Tables::bytes).sum();
    for (Table table : tables.values()) {
      long slots = SLOTS / tables.size() + (long) (SLOTS * (bytes(table) / total));
      if (table.isJson()) {
        JsonProfiler.profile(table, slots);
      } else {
        CsvProfiler.profile(table, slots);
      }
    }
    return List.copyOf(tables.values());
  }

  private static long bytes(Table table) {
    return table.files.stream().mapToLong(file -> file.path().toFile().length()).sum();
  }
}
