package dev.graft.mapping.guess;

import dev.graft.graph.Texts;
import dev.graft.input.Cell;
import dev.graft.input.Format;
import dev.graft.input.Globs;
import dev.graft.input.InputFile;
import dev.graft.input.ReadOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The files of one nebula-importer source, whose columns are known by position. */
final class NebulaSource {
  private final Path path;
  private final ConfigNode csv;
  private final List<InputFile> files;
  private final ReadOptions options;
  private int width = 1;

  NebulaSource(Path path, ConfigNode csv) {
    this.path = path;
    this.csv = csv;
    files = Globs.expand(path, path.toString());
    String comment = csv.get("comment").text("");
    String delimiter = csv.get("delimiter").text("");
    ReadOptions.Builder dialect =
        ReadOptions.builder()
            .format(Format.CSV)
            .delimiter(delimiter.isEmpty() ? "," : delimiter.replace("\\t", "\t"))
            .comment(comment.isEmpty() ? null : comment)
            .header(false);
    ReadOptions quoted = dialect.build();
    boolean unpaired =
        csv.get("lazyQuotes").isTrue()
            && files.stream().anyMatch(file -> Rows.faults(file, quoted) == Long.MAX_VALUE);
    options = unpaired ? dialect.quote(null).build() : quoted;
  }

  /** The name of the column at that index. */
  String column(int index) {
    width = Math.max(width, index + 1);
    return "c" + index;
  }

  /** Whether some value at that index passes the test. */
  boolean has(int index, Predicate<String> test) {
    LongAdder found = new LongAdder();
    Cell cell = new Cell();
    for (InputFile file : files) {
      int cells = Rows.layout(file, options).names().size();
      long[] rows = {csv.get("withHeader").isTrue() ? -1 : 0};
      Rows.visit(
          file,
          options,
          row -> {
            boolean readable = rows[0]++ >= 0 && row.fault() == null && index < cells;
            if (readable && row.cell(index, cell).hasValue() && test.test(cell.text().toString())) {
              found.increment();
            }
            return found.sum() == 0;
          });
    }
    return found.sum() > 0;
  }

  /** Writes how the files are read; call it once every column has been asked for. */
  void putKeys(Block source, Consumer<String> warn) {
    String name = Texts.quote(String.valueOf(path.getFileName()));
    if (Format.of(path.toString()) != Format.CSV) {
      source.put("format", "csv");
    }
    source.put("delimiter", Objects.requireNonNull(options.delimiter()));
    if (options.comment() != null) {
      source.put("comment", options.comment());
    }
    if (options.quote() == null) {
      warn.accept("graft has no lazyQuotes; all the quotes in " + name + " are read as text");
      source.put("quote", "none");
    } else if (csv.get("lazyQuotes").isTrue()) {
      warn.accept("graft has no lazyQuotes; in " + name + ", a cell's opening quote must close");
    }
    for (String key : csv.keysBesides("delimiter", "comment", "withHeader", "lazyQuotes")) {
      warn.accept(Texts.quote(key) + " is not carried over");
    }
    if (csv.get("withHeader").isTrue()) {
      source.put("header", true);
    }
    if (files.isEmpty()) {
      warn.accept(name + " is not there; if it has more columns than these, add names for them");
    }
    for (InputFile file : files) {
      width = Math.max(width, Rows.layout(file, options).names().size());
    }
    source.put("columns", IntStream.range(0, width).mapToObj(index -> "c" + index).toList());
  }
}
