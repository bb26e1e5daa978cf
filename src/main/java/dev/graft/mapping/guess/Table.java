package dev.graft.mapping.guess;

import dev.graft.input.Format;
import dev.graft.input.InputFile;
import dev.graft.input.ReadOptions;
import dev.graft.input.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Rows of one shape: those of some files, or the items of an array in such rows. */
final class Table {
  final List<InputFile> files = new ArrayList<>();

  /** The words that say what the rows are. */
  final List<String> topic;

  final ReadOptions options;

  /** The CSV header as written; empty if there is none. */
  final List<String> header;

  final List<Column> columns = new ArrayList<>();
  final List<Table> nested = new ArrayList<>();
  final List<String> nullValues = new ArrayList<>();

  /** What the mapping will leave out of these files. */
  final List<String> losses = new ArrayList<>();

  /** The array whose items these rows are. */
  final @Nullable Column each;

  long rows;
  long badRows;

  Table(List<String> topic, ReadOptions options, List<String> header, @Nullable Column each) {
    this.topic = topic;
    this.options = options;
    this.header = header;
    this.each = each;
  }

  /** Counts a row, and hands it on if it is sound. Returns true, to be shown the next. */
  boolean count(InputFile file, Row row, Consumer<Row> sound) {
    if (row.fault() == null) {
      rows++;
      sound.accept(row);
    } else if (badRows++ == 0) {
      losses.add(
          "bad rows will be rejected, the first at %s:%s: %s"
              .formatted(file.path().getFileName(), row.line(), row.fault()));
    }
    return true;
  }

  boolean isJson() {
    return options.format() != Format.CSV;
  }

  boolean hasNames() {
    return isJson() || !header.isEmpty();
  }

  boolean isMarked() {
    return Heading.areMarked(header);
  }

  String fileName() {
    return files.get(0).name();
  }

  boolean isFull(Column column) {
    return column.filled == rows;
  }

  List<Column> columns(Heading.Role role) {
    return columns.stream().filter(column -> column.heading.role() == role).toList();
  }
}
