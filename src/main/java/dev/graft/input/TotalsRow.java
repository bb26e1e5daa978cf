package dev.graft.input;

import dev.graft.graph.Words;
import java.util.List;
import java.util.regex.Pattern;

/** Knows a spreadsheet's row of sums: "Total", then numbers and at least one empty cell. */
final class TotalsRow {
  private static final int LOWER_CASE = 0x20202020;
  private static final int TOTA = 't' | 'o' << 8 | 't' << 16 | 'a' << 24;
  private static final int GRAN = 'g' | 'r' << 8 | 'a' << 16 | 'n' << 24;

  /** In a class of their own, so that most runs never compile them. */
  private static final class Patterns {
    static final Pattern CAPTION = Pattern.compile("(?i)(grand )?totals?:?");
    static final Pattern SUM = Pattern.compile("\\P{L}*");
  }

  private TotalsRow() {}

  /** A test of the first four letters, cheap enough for every row. */
  static boolean mayStartAt(byte[] text, int start) {
    int letters = (int) (Words.getLong(text, start) >>> (text[start] == '"' ? 8 : 0)) | LOWER_CASE;
    return letters == TOTA || letters == GRAN;
  }

  static boolean is(Splitter row) {
    List<String> cells = row.names();
    return cells.size() > 1
        && Patterns.CAPTION.matcher(cells.get(0)).matches()
        && (cells.size() < row.count || cells.contains(""))
        && cells.stream().skip(1).allMatch(Patterns.SUM.asMatchPredicate());
  }
}
