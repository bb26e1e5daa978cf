package dev.graft.output.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.graph.Code;
import dev.graft.graph.Entity;
import dev.graft.graph.GraftException;
import dev.graft.graph.Limits;
import dev.graft.graph.Values;
import java.io.IOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.jspecify.annotations.Nullable;

/** Values as cells that a spreadsheet will not run, and that the mapping reads back exactly. */
final class Cells {
  private static final CSVFormat PLAIN = CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  /** Quotes tell empty text from null, and hold in a spreadsheet that splits at semicolons. */
  private static final CSVFormat QUOTED = PLAIN.builder().setQuoteMode(QuoteMode.ALL).get();

  private static final String FORMULA_STARTS = "=+-@＝＋－＠";
  private static final int MOST_BYTES_A_CHAR = 3;

  private Cells() {}

  static void writeHeader(List<String> headings, Appendable out) throws IOException {
    PLAIN.printRecord(out, headings.toArray());
  }

  static void writeRow(Entity entity, List<@Nullable Object> values, Appendable out)
      throws IOException {
    StringBuilder row = new StringBuilder();
    for (Object value : values) {
      boolean first = row.isEmpty();
      if (value == null) {
        PLAIN.print(null, row, first);
      } else if (value instanceof Number || value instanceof Boolean) {
        PLAIN.print(Values.text(value), row, first);
      } else {
        String text = guarded(Values.text(value));
        requireWithin(Limits.CELL_BYTES, text, entity);
        (value instanceof String ? QUOTED : PLAIN).print(text, row, first);
      }
    }
    PLAIN.println(row);
    requireWithin(Limits.ROW_BYTES, row, entity);
    out.append(row);
  }

  /** An apostrophe goes before a formula, and before an apostrophe, so that one can always go. */
  private static String guarded(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (FORMULA_STARTS.indexOf(c) >= 0 || c == '\'' || c < ' ') {
        return "'" + text;
      }
      if (!Character.isSpaceChar(c)) {
        break;
      }
    }
    return text;
  }

  private static void requireWithin(int bytes, CharSequence text, Entity entity) {
    if (text.length() > bytes / MOST_BYTES_A_CHAR
        && text.toString().getBytes(UTF_8).length > bytes) {
      throw cannotHold(entity, "more text than a cell (16 MiB) or a row (64 MiB) may hold");
    }
  }

  static GraftException cannotHold(Entity entity, String what) {
    return new GraftException(
        Code.UNREPRESENTABLE, entity.describe() + " has " + what + "; use gql or jsonl");
  }
}
