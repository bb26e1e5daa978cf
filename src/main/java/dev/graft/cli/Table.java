package dev.graft.cli;

import dev.graft.graph.TextWidth;
import dev.graft.graph.Texts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Aligned columns: numbers to the right, and text, made harmless, to the left. */
final class Table {
  private static final String GAP = "  ";

  private final List<Object[]> rows = new ArrayList<>();

  Table row(Object... cells) {
    rows.add(cells);
    return this;
  }

  List<String> lines(String indent) {
    int columns = 0;
    for (Object[] row : rows) {
      columns = Math.max(columns, row.length);
    }
    int[] widths = new int[columns];
    boolean[] numeric = new boolean[columns];
    for (Object[] row : rows) {
      for (int i = 0; i < row.length; i++) {
        widths[i] = Math.max(widths[i], TextWidth.of(text(row[i])));
        numeric[i] |= row[i] instanceof Long;
      }
    }
    List<String> lines = new ArrayList<>();
    for (Object[] row : rows) {
      StringBuilder line = new StringBuilder(indent);
      for (int i = 0; i < row.length; i++) {
        String text = text(row[i]);
        String padding = " ".repeat(widths[i] - TextWidth.of(text));
        line.append(numeric[i] ? padding + text : text + padding).append(GAP);
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }

  /** With borders, and the first row as the head. All rows are as long as that one. */
  List<String> boxed() {
    int[] widths = new int[rows.get(0).length];
    for (Object[] row : rows) {
      Arrays.setAll(widths, i -> Math.max(widths[i], TextWidth.of(text(row[i]))));
    }
    StringBuilder rule = new StringBuilder("+");
    for (int width : widths) {
      rule.append("-".repeat(width + 2)).append('+');
    }
    List<String> lines = new ArrayList<>(List.of(rule.toString()));
    for (Object[] row : rows) {
      StringBuilder line = new StringBuilder("|");
      for (int i = 0; i < row.length; i++) {
        String text = text(row[i]);
        line.append(' ')
            .append(text)
            .append(" ".repeat(widths[i] - TextWidth.of(text)))
            .append(" |");
      }
      lines.add(line.toString());
      if (lines.size() == 2 || lines.size() == rows.size() + 2) {
        lines.add(rule.toString());
      }
    }
    return lines;
  }

  /** A size for people, as in "812 B" or "1.4 MiB". */
  static String bytes(long bytes) {
    int power = (Long.SIZE - 1 - Long.numberOfLeadingZeros(bytes)) / 10;
    if (power == 0) {
      return bytes + " B";
    }
    long tenths = Math.round((double) bytes * 10 / Math.pow(1024, power));
    return tenths / 10 + "." + tenths % 10 + " " + "KMGTPE".charAt(power - 1) + "iB";
  }

  private static String text(Object cell) {
    return cell instanceof Long number ? Texts.grouped(number) : Texts.printable(cell.toString());
  }
}
