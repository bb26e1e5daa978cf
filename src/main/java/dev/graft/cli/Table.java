package dev.graft.cli;

import dev.graft.graph.Texts;
import java.util.ArrayList;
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
        widths[i] = Math.max(widths[i], width(text(row[i])));
        numeric[i] |= row[i] instanceof Long;
      }
    }
    List<String> lines = new ArrayList<>();
    for (Object[] row : rows) {
      StringBuilder line = new StringBuilder(indent);
      for (int i = 0; i < row.length; i++) {
        String text = text(row[i]);
        String padding = " ".repeat(widths[i] - width(text));
        line.append(numeric[i] ? padding + text : text + padding).append(GAP);
      }
      lines.add(line.toString().stripTrailing());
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

  /** The columns that the text takes on a terminal. */
  static int width(String text) {
    int width = 0;
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      width += width(text.codePointAt(i));
    }
    return width;
  }

  private static int width(int c) {
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT) {
      return 0;
    }
    boolean wide =
        (c >= 0x1100 && c <= 0x115f) // Hangul jamo
            || (c >= 0x2e80 && c <= 0xa4cf) // CJK, kana and Yi
            || (c >= 0xac00 && c <= 0xd7a3) // Hangul syllables
            || (c >= 0xf900 && c <= 0xfaff) // CJK compatibility
            || (c >= 0xff01 && c <= 0xff60) // full-width forms
            || (c >= 0x1f300 && c <= 0x1faff) // emoji
            || (c >= 0x20000 && c <= 0x3fffd); // rarer ideographs
    return wide ? 2 : 1;
  }

  private static String text(Object cell) {
    return cell instanceof Long number ? Texts.grouped(number) : Texts.printable(cell.toString());
  }
}
