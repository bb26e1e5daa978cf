package dev.graft.mapping.guess;

import dev.graft.graph.Slice;
import dev.graft.input.Cell;
import dev.graft.input.InputFile;
import dev.graft.input.Row;
import java.util.List;
import java.util.stream.IntStream;

/** Reads all the rows of a CSV table into its columns, and finds its null markers. */
final class CsvProfiler {
  /** The first ones mean null wherever they stand; the others may be real text, such as Namibia. */
  static final List<String> NULL_MARKERS =
      List.of("\\N", "NULL", "null", "NA", "N/A", "n/a", "#N/A", "NaN", "nan", "None", "-", "?");

  private static final int SURE_MARKERS = 2;
  private static final int LONGEST_MARKER = 4;
  private static final Slice[] MARKER_BYTES =
      NULL_MARKERS.stream().map(Slice::of).toArray(Slice[]::new);

  private final Table table;
  private final Cell cell = new Cell();

  /** By column and marker: how often it was held back. */
  private final long[][] held;

  private CsvProfiler(Table table) {
    this.table = table;
    held = new long[table.columns.size()][MARKER_BYTES.length];
  }

  static void profile(Table table, long slots) {
    List<String> names = table.options.columns().isEmpty() ? table.header : table.options.columns();
    List<Heading> headings = Heading.of(table.isMarked() ? table.header : names);
    for (int i = 0; i < names.size(); i++) {
      int share = (int) (slots / names.size());
      table.columns.add(new Column(List.of(names.get(i)), headings.get(i), share));
    }
    CsvProfiler profiler = new CsvProfiler(table);
    for (InputFile file : table.files) {
      Rows.visit(file, table.options, row -> table.count(file, row, profiler::add));
    }
    profiler.settleMarkers();
  }

  private void add(Row row) {
    for (int i = 0; i < held.length; i++) {
      if (row.cell(i, cell).hasValue()) {
        int marker = markerOf(cell.text());
        if (marker < 0) {
          table.columns.get(i).add(Cell.Kind.TEXT, cell.text());
        } else {
          held[i][marker]++;
        }
      }
    }
  }

  private static int markerOf(Slice text) {
    for (int i = 0; text.length() <= LONGEST_MARKER && i < MARKER_BYTES.length; i++) {
      if (text.sameBytes(MARKER_BYTES[i])) {
        return i;
      }
    }
    return -1;
  }

  private void settleMarkers() {
    for (int marker = 0; marker < MARKER_BYTES.length; marker++) {
      if (meansNull(marker)) {
        table.nullValues.add(NULL_MARKERS.get(marker));
        continue;
      }
      for (int i = 0; i < held.length; i++) {
        Column column = table.columns.get(i);
        if (held[i][marker] > 0 && isTyped(column)) {
          column.spoiledBy = NULL_MARKERS.get(marker);
        }
        for (long n = 0; n < held[i][marker]; n++) {
          column.add(Cell.Kind.TEXT, MARKER_BYTES[marker]);
        }
      }
    }
  }

  private boolean meansNull(int marker) {
    List<Column> where =
        IntStream.range(0, held.length)
            .filter(i -> held[i][marker] > 0)
            .mapToObj(table.columns::get)
            .toList();
    boolean sure = marker < SURE_MARKERS && !table.isMarked();
    boolean onlyAmongTyped =
        where.stream().anyMatch(CsvProfiler::isTyped)
            && where.stream().allMatch(column -> column.filled == 0 || isTyped(column));
    return onlyAmongTyped || (sure && !where.isEmpty());
  }

  private static boolean isTyped(Column column) {
    return column.filled > 0 && (column.types.isInt() || column.types.isMeasure());
  }
}
