package dev.graft.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.graph.GraftException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Writes down all that reading a file gives, so that tests can compare it as text. */
final class Transcript {
  private Transcript() {}

  static InputFile save(Path folder, String name, byte[] content) {
    try {
      return new InputFile(Files.write(folder.resolve(name), content), name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static InputFile save(Path folder, String name, String content) {
    return save(folder, name, content.getBytes(UTF_8));
  }

  static List<String> of(InputFile file, ReadOptions.Builder options, String... wanted) {
    return of(file, options.build(), List.of(wanted), 1 << 14);
  }

  /** An entry for each row, as "line: cells" or "line! fault", and one for a failure. */
  static List<String> of(InputFile file, ReadOptions options, List<String> wanted, int chunkBytes) {
    List<String> entries = new ArrayList<>();
    try (RowFile rows = RowFiles.open(file, options, wanted)) {
      Chunk chunk = new Chunk(chunkBytes);
      while (rows.next(chunk)) {
        for (Row row = chunk.rows(); row.next(); ) {
          String place = row.line() + (row.ordinal() > 0 ? "." + row.ordinal() : "");
          entries.add(
              place
                  + (row.fault() != null ? "! " + row.fault() : ": " + values(row, rows.layout())));
        }
      }
    } catch (GraftException e) {
      entries.add(e.code() + " " + e.failure().line() + ": " + e.failure().message());
    }
    return entries;
  }

  private static String values(Row row, Layout layout) {
    if (layout.isJson()) {
      return show(row.object(new Cell()));
    }
    List<String> cells = new ArrayList<>();
    for (int i = 0; i < layout.names().size(); i++) {
      cells.add(show(row.cell(i, new Cell())));
    }
    return String.join(" ", cells);
  }

  static String show(Cell cell) {
    return switch (cell.kind()) {
      case ABSENT -> "absent";
      case NULL -> "null";
      case TEXT -> "<" + cell.text() + ">";
      case NUMBER, BOOL -> cell.text().toString();
      case ARRAY -> "[" + items(cell) + "]";
      case OBJECT -> "{" + items(cell) + "}";
    };
  }

  private static String items(Cell cell) {
    List<String> shown = new ArrayList<>();
    for (Items items = new Items().of(cell); items.next(); ) {
      shown.add((cell.kind() == Cell.Kind.OBJECT ? items.key() + "=" : "") + show(items.value()));
    }
    return String.join(" ", shown);
  }
}
