package dev.graft.mapping;

import dev.graft.graph.Slice;
import dev.graft.graph.Texts;
import dev.graft.input.Cell;
import dev.graft.input.JsonPath;
import dev.graft.input.Row;

/**
 * Looks at a column of ids for as long as they are all like {@code 7.0}. Data frames write whole
 * numbers so once a column has a gap, and as text that is another id than {@code 7}.
 */
final class PointZeroWatch implements RowWatch {
  private final FileFindings findings;
  private final String subject;
  private final JsonPath path;

  /** The CSV column, or a negative number for JSON. */
  private final int column;

  private final Cell cell = new Cell();
  private boolean told;

  PointZeroWatch(Binding binding, String name) {
    findings = binding.findings;
    subject = "column " + Texts.quote(name);
    column = binding.layout.column(name);
    path = JsonPath.of(name);
  }

  @Override
  public boolean isDoneAfter(Row row) {
    Cell.Kind kind = (column >= 0 ? row.cell(column, cell) : row.value(path, cell)).kind();
    if (kind == Cell.Kind.NULL || kind == Cell.Kind.ABSENT || cell.text().isEmpty()) {
      return false;
    }
    if (!isWholeWithPoint(cell.text())) {
      findings.clear(subject);
      return true;
    }
    if (!told) {
      told = true;
      String warning =
          "every id in "
              + subject
              + " ends in .0, as in "
              + Texts.quote(cell.text().toString())
              + ", and ids are text; to drop the .0, use the graph's idType: int, or int() in an expr";
      findings.doubt(subject, FileFindings.Sighting.at(row, warning));
    }
    return false;
  }

  private static boolean isWholeWithPoint(Slice id) {
    byte[] array = id.array();
    int point = id.end() - 2;
    int first = array[id.start()] == '-' ? id.start() + 1 : id.start();
    int at = first;
    while (at < point && array[at] >= '0' && array[at] <= '9') {
      at++;
    }
    return at > first && at == point && array[point] == '.' && array[point + 1] == '0';
  }
}
