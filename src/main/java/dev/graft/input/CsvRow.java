package dev.graft.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.graph.Texts;
import org.jspecify.annotations.Nullable;

/** The rows of a CSV chunk. */
final class CsvRow extends Row {
  /** How the rows of one CSV file are read. */
  static final class Reading implements Chunk.Reading {
    private final InputFile file;
    private final Layout layout;
    private final Dialect dialect;
    private final byte[] header;

    /** The header is its first line as written, or no bytes. */
    Reading(InputFile file, Layout layout, Dialect dialect, byte[] header) {
      this.header = header;
      this.file = file;
      this.layout = layout;
      this.dialect = dialect;
    }

    @Override
    public Row start(Chunk chunk, @Nullable Row used) {
      return new CsvRow(this, chunk);
    }
  }

  private static final byte[] BYTE_ORDER_MARK = "\uFEFF".getBytes(UTF_8);

  private final InputFile file;
  private final Layout layout;
  private final Splitter splitter;
  private final byte[] comment;
  private final byte[] header;
  private final int width;
  private final byte[] text;
  private final int limit;
  private long nextLine;

  private CsvRow(Reading reading, Chunk chunk) {
    this.file = reading.file;
    this.layout = reading.layout;
    this.splitter = reading.dialect.splitter();
    this.comment = reading.dialect.comment;
    this.header = reading.header;
    this.width = layout.names().size();
    this.text = chunk.text().array();
    this.limit = chunk.text().size();
    this.nextLine = chunk.firstLine();
  }

  @Override
  public boolean next() {
    while (end < limit) {
      start = end;
      line = nextLine;
      if (Scan.startsWith(text, start, limit, comment)) {
        end = Scan.pastLineEnd(text, Scan.lineEnd(text, start, limit), limit);
        nextLine++;
      } else if (split()) {
        return true;
      }
    }
    return false;
  }

  /** Returns false for a blank row. */
  private boolean split() {
    try {
      end = splitter.split(text, start, limit);
    } catch (Malformed e) {
      throw file.bad(line, e.reason());
    }
    nextLine += splitter.lines;
    boolean usual =
        splitter.count == width && splitter.validText && splitter.trouble == Splitter.Trouble.NONE;
    fault = usual ? null : findFault();
    // A byte order mark comes along with a file's header, and starts with a negative byte.
    repeatsHeader =
        header.length > 0 && (text[start] == header[0] || text[start] < 0) && isHeader();
    looksLikeTotals = fault == null && TotalsRow.mayStartAt(text, start) && TotalsRow.is(splitter);
    return splitter.filled() > 0 || splitter.trouble != Splitter.Trouble.NONE;
  }

  private boolean isHeader() {
    int from =
        Scan.startsWith(text, start, end, BYTE_ORDER_MARK) ? start + BYTE_ORDER_MARK.length : start;
    return Scan.startsWith(text, from, end, header) && Scan.isLineEnd(text[from + header.length]);
  }

  private @Nullable String findFault() {
    ReadOptions options = splitter.dialect.options;
    if (splitter.trouble == Splitter.Trouble.OPEN_QUOTE && !options.multiline()) {
      return splitter.troubleText();
    }
    if (splitter.trouble != Splitter.Trouble.NONE) {
      throw file.bad(line, splitter.troubleText());
    }
    if (!splitter.validText) {
      return "the row has " + Utf8.advice(layout.encoding());
    }
    int filled = splitter.filled();
    if (filled > width) {
      return wrongWidth(
          filled,
          "put quotes around a cell that holds "
              + Texts.quote(layout.delimiter())
              + (width == 1
                  ? ", or set `delimiter` to the file's own"
                  : ", or remove the extra ones"));
    }
    if (filled > 0 && splitter.count < width && !options.padShortRows()) {
      return wrongWidth(splitter.count, "add the missing ones, or set `shortRows: pad`");
    }
    return null;
  }

  private String wrongWidth(int cells, String cure) {
    String source = splitter.dialect.options.columns().isEmpty() ? "the header" : "`columns`";
    int shown = Scan.lineEnd(text, start, Math.min(end, start + 500));
    return "the row "
        + Texts.quote(new String(text, start, shown - start, UTF_8))
        + " has "
        + Texts.count(cells, "cell")
        + " where "
        + source
        + " has "
        + width
        + "; "
        + cure;
  }

  @Override
  public Cell cell(int column, Cell into) {
    return splitter.cell(column, into);
  }
}
