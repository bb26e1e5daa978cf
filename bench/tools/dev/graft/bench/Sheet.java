package dev.graft.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.zip.GZIPOutputStream;

/** Saves one table's rows in one form. No cell may hold a quote or a backslash. */
final class Sheet implements AutoCloseable {
  enum Form {
    CSV,
    GZIP,
    /** Every cell is quoted, and every row ends in one more that has a line break. */
    QUOTED,
    JSON_LINES,
    SMALL_FILES
  }

  private static final int ROWS_PER_SMALL_FILE = 500;
  private static final int BUFFER = 1 << 16;
  private static final Set<String> BARE_IN_JSON = Set.of("age", "score", "active", "weight");

  private final Path stem;
  private final List<String> columns;
  private final Form form;
  private final StringBuilder text = new StringBuilder();
  private OutputStream out = OutputStream.nullOutputStream();
  private long rows;
  private long bytes;

  /** The stem is the file's path without an ending. */
  Sheet(Path stem, List<String> columns, Form form) {
    this.stem = stem;
    this.columns = columns;
    this.form = form;
  }

  long rows() {
    return rows;
  }

  /** Before compression; complete once the sheet is closed. */
  long bytes() {
    return bytes;
  }

  void add(String[] row) {
    try {
      if (rows == 0 || (form == Form.SMALL_FILES && rows % ROWS_PER_SMALL_FILE == 0)) {
        startFile();
      } else if (text.length() > BUFFER) {
        flush();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    switch (form) {
      case JSON_LINES -> addJson(row);
      case QUOTED -> addQuoted(row, "to be\ncontinued");
      default -> addPlain(row);
    }
    rows++;
  }

  private void startFile() throws IOException {
    close();
    String ending =
        switch (form) {
          case CSV, QUOTED -> ".csv";
          case GZIP -> ".csv.gz";
          case JSON_LINES -> ".jsonl";
          case SMALL_FILES -> "-" + rows / ROWS_PER_SMALL_FILE + ".csv";
        };
    OutputStream file = Files.newOutputStream(Path.of(stem + ending));
    out = form == Form.GZIP ? new GZIPOutputStream(file, BUFFER) : file;
    String[] header = columns.toArray(String[]::new);
    if (form == Form.QUOTED) {
      addQuoted(header, "note");
    } else if (form != Form.JSON_LINES) {
      addPlain(header);
    }
  }

  private void addPlain(String[] row) {
    for (String cell : row) {
      addCell(cell, cell.indexOf(',') >= 0).append(',');
    }
    text.setCharAt(text.length() - 1, '\n');
  }

  private void addQuoted(String[] row, String last) {
    for (String cell : row) {
      addCell(cell.replace(' ', '\n'), true).append(',');
    }
    addCell(last, true).append('\n');
  }

  private void addJson(String[] row) {
    for (int i = 0; i < row.length; i++) {
      text.append(i == 0 ? '{' : ',');
      addCell(columns.get(i), true).append(':');
      addCell(row[i], !BARE_IN_JSON.contains(columns.get(i)));
    }
    text.append("}\n");
  }

  private StringBuilder addCell(String cell, boolean quoted) {
    return quoted ? text.append('"').append(cell).append('"') : text.append(cell);
  }

  private void flush() throws IOException {
    byte[] encoded = text.toString().getBytes(UTF_8);
    out.write(encoded);
    bytes += encoded.length;
    text.setLength(0);
  }

  @Override
  public void close() throws IOException {
    flush();
    out.close();
  }
}
