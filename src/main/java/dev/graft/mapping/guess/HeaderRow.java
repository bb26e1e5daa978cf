package dev.graft.mapping.guess;

import dev.graft.input.Cell;
import dev.graft.input.InputFile;
import dev.graft.input.ReadOptions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells a header from a first row of data, and gives each column a name that a mapping can use. */
final class HeaderRow {
  private static final int ROWS_COMPARED = 200;
  private static final Pattern DATA =
      Pattern.compile("[-+]?\\.?\\d[\\d.,:/ TZ+-]*|\\\\N|\\S+@\\S+\\.\\w+|\\w+://\\S+");
  private static final Pattern PERIOD = Pattern.compile("(19|20)\\d\\d(-\\d\\d){0,2}");
  private static final Pattern USUAL_NAME =
      Pattern.compile("(?i)id|name|from|to|source|target|type|label");
  private static final Pattern RESERVED = Pattern.compile("(?s)\\$(file|line|key|item(\\..*)?)|");

  private HeaderRow() {}

  /** Whether the row that these options take for the header is one. */
  static boolean isHeader(InputFile file, ReadOptions options, List<String> first) {
    if (Heading.areMarked(first) || first.stream().anyMatch(USUAL_NAME.asMatchPredicate())) {
      return true;
    }
    List<List<String>> rows = sample(file, options, first);
    boolean recurs = false;
    for (int i = 0; i < first.size(); i++) {
      int at = i;
      String name = first.get(i);
      List<String> below = rows.stream().map(row -> row.get(at)).filter(HeaderRow::isSet).toList();
      if (isSet(name) && !below.isEmpty()) {
        if (!isData(name) && below.stream().allMatch(HeaderRow::isData)) {
          return true;
        }
        recurs |= below.contains(name);
      }
    }
    List<String> data = first.stream().filter(HeaderRow::isData).toList();
    boolean periods = data.size() > 1 && data.stream().allMatch(PERIOD.asMatchPredicate());
    return !recurs && (data.isEmpty() || (periods && !isData(first.get(0))));
  }

  private static boolean isSet(String cell) {
    return !cell.isEmpty() && !CsvProfiler.NULL_MARKERS.contains(cell);
  }

  private static boolean isData(String cell) {
    return DATA.matcher(cell).matches();
  }

  private static List<List<String>> sample(
      InputFile file, ReadOptions options, List<String> first) {
    List<List<String>> rows = new ArrayList<>();
    Cell cell = new Cell();
    Rows.visit(
        file,
        options,
        row -> {
          if (row.fault() == null) {
            rows.add(
                IntStream.range(0, first.size())
                    .mapToObj(i -> row.cell(i, cell).text().toString())
                    .toList());
          }
          return rows.size() < ROWS_COMPARED && row.line() < 10L * ROWS_COMPARED;
        });
    rows.removeIf(first::equals);
    return rows;
  }

  /** Whether a mapping would take this name for nothing, or for one of its own. */
  static boolean isReserved(String name) {
    return RESERVED.matcher(name).matches();
  }

  /** The names, with a new one for each that is repeated, empty or reserved. */
  static List<String> usable(List<String> names) {
    Set<String> taken = new HashSet<>(names);
    Set<String> seen = new HashSet<>();
    List<String> usable = new ArrayList<>();
    for (String name : names) {
      if (isReserved(name)) {
        usable.add(Naming.unique("column" + (usable.size() + 1), taken));
      } else {
        usable.add(seen.add(name) ? name : Naming.unique(name, taken));
      }
    }
    return usable;
  }
}
