package dev.graft.input;

import dev.graft.graph.Limits;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.csv.QuoteMode;
import org.jspecify.annotations.Nullable;

/** Splits any dialect with Commons CSV. */
final class CommonsSplitter extends Splitter {
  private final RowWalker walker;
  private final MaskedRow masked;
  private final CSVFormat format;
  private @Nullable Iterator<CSVRecord> records;

  private CommonsSplitter(Dialect dialect) {
    super(dialect);
    walker = new RowWalker(dialect);
    masked = new MaskedRow(dialect);
    format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(MaskedRow.DELIMITER)
            .setQuote(MaskedRow.QUOTE)
            .setIgnoreSurroundingSpaces(dialect.options.trim())
            // In this mode an empty cell comes as null unless it is quoted.
            .setQuoteMode(QuoteMode.ALL_NON_NULL)
            .get();
  }

  /** Returns the parent type, so that callers do not load Commons CSV until they need it. */
  static Splitter of(Dialect dialect) {
    return new CommonsSplitter(dialect);
  }

  @Override
  int splitRow(byte[] text, int start, int end) {
    int rowEnd = walker.rowEnd(text, start, end);
    // Commons CSV has no limits of its own.
    if (walker.cells > Limits.COLUMNS) {
      throw Malformed.wideRow();
    }
    if (walker.longestCell > Limits.CELL_BYTES + 2) {
      throw Malformed.longCell();
    }
    masked.show(text, start, rowEnd);
    try {
      if (records == null) {
        records = CSVParser.parse(masked, format).iterator();
      }
      for (String cell : records.next().values()) {
        addCell(cell);
      }
    } catch (IOException | UncheckedIOException e) {
      trouble = masked.wasOverrun() ? Trouble.OPEN_QUOTE : Trouble.TEXT_AFTER_QUOTE;
      records = null;
    }
    return finish(text, start, Scan.pastLineEnd(text, rowEnd, end));
  }

  private void addCell(@Nullable String cell) {
    int start = rewritten.size();
    if (cell == null) {
      add(~start, start);
      return;
    }
    masked.unmask(cell, true, rewritten);
    boolean mayBeNull = !dialect.options.quotedEmptyIsString() || !MaskedRow.wasQuoted(cell);
    if (mayBeNull
        && (cell.isEmpty() || dialect.nulls.has(rewritten.array(), start, rewritten.size()))) {
      add(~start, rewritten.size());
      return;
    }
    if (dialect.escape.length > 0) {
      rewritten.setSize(start);
      masked.unmask(cell, false, rewritten);
    }
    add(~start, ~rewritten.size());
  }
}
