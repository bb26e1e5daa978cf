package dev.graft.mapping.guess;

import dev.graft.graph.Texts;
import dev.graft.input.Format;
import dev.graft.input.InputFile;
import dev.graft.input.ReadOptions;
import java.util.List;
import java.util.Locale;

/** Writes the keys of a source that say how its files are read. */
final class SourceKeys {
  private SourceKeys() {}

  static Block of(Table table, Warnings warnings) {
    List<String> paths = table.files.stream().map(InputFile::name).toList();
    ReadOptions options = table.options;
    Block source = new Block().note(Texts.count(table.rows, "row"));
    table.losses.forEach(loss -> warnings.add(source, table.fileName(), loss));
    source.put("path", paths.size() == 1 ? paths.get(0) : paths);
    if (paths.stream().anyMatch(path -> Format.of(path) != options.format())) {
      source.put("format", String.valueOf(options.format()).toLowerCase(Locale.ROOT));
    }
    if (options.root() != null) {
      source.put("root", options.root());
    }
    if (!table.isJson()) {
      putDialect(source, table, warnings);
      putColumns(source, table);
    }
    source.putUnlessEmpty("nullValues", table.nullValues);
    char mark = DecimalMarks.of(table).option();
    if (mark != 0) {
      source.put("decimalMark", String.valueOf(mark));
    }
    return table.badRows > 0 ? source.put("maxRejects", table.badRows) : source;
  }

  private static void putDialect(Block source, Table table, Warnings warnings) {
    ReadOptions options = table.options;
    if (options.encoding() != null) {
      warnings.add(source, table.fileName(), "not UTF-8; the encoding is a guess");
      source.put("encoding", options.encoding().name());
    }
    if (options.delimiter() != null && !options.delimiter().equals(",")) {
      source.put("delimiter", options.delimiter());
    }
    if (options.quote() == null) {
      warnings.add(source, table.fileName(), "the quotes do not pair up, so they are read as text");
      source.put("quote", "none");
    }
    if (options.escape() != null) {
      source.put("escape", options.escape());
    }
    if (options.comment() != null) {
      source.put("comment", options.comment());
    }
    if (options.skipLines() > 0) {
      source.put("skipLines", options.skipLines());
    }
    if (options.padShortRows()) {
      source.doubt("some rows have too few cells; the last ones count as null");
      source.put("shortRows", "pad");
    }
  }

  private static void putColumns(Block source, Table table) {
    ReadOptions options = table.options;
    if (options.columns().isEmpty()) {
      return;
    }
    if (options.header()) {
      source.note("The header has names that are repeated, empty or reserved; these replace them.");
      source.put("header", true);
    } else if (table.header.isEmpty()) {
      source.doubt("the first row looks like data, not a header; give the columns better names");
    }
    source.put("columns", options.columns());
  }
}
