package dev.graft.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a CSV file down to its first row. */
final class CsvOpener {
  private static final int SEP_LINE_BYTES = 1 << 10;
  private static final List<String> DELIMITERS = List.of(",", ";", "\t", "|");

  private final TextStream text;
  private final ReadOptions options;
  private long line = 1;
  private @Nullable String declaredDelimiter;

  private CsvOpener(TextStream text, ReadOptions options) {
    this.text = text;
    this.options = options;
  }

  static TextRows open(TextStream text, ReadOptions options, Collection<String> wanted) {
    return new CsvOpener(text, options).open(wanted);
  }

  private TextRows open(Collection<String> wanted) {
    skipTop();
    String given = options.delimiter() != null ? options.delimiter() : declaredDelimiter;
    Sample sample = new Sample(text, line, options, given != null ? List.of(given) : DELIMITERS);
    Sample.Line first = HeaderSearch.find(sample, options, wanted);
    Dialect dialect = first.dialect();
    String rival = HeaderSearch.rivalDelimiter(sample, first, options.columns().size());
    line += Scan.countLines(text.array(), text.start(), first.start());
    text.skipTo(first.start());
    long headerLine = options.header() && text.available() > 0 ? line : 0;
    byte[] header =
        headerLine > 0 && first.filled() > 1
            ? Arrays.copyOfRange(
                text.array(), text.start(), Scan.lineEnd(text.array(), text.start(), text.end()))
            : new byte[0];
    List<String> names = headerLine > 0 ? readHeader(dialect) : List.of();
    if (!options.columns().isEmpty()) {
      names = options.columns();
    } else if (!options.header()) {
      names = numbered(first.cells());
    }
    Layout layout =
        new Layout(
            Format.CSV,
            text.encoding().charset(),
            dialect.delimiterText(),
            rival,
            headerLine,
            names);
    return new LineRows(
        text,
        layout,
        new CsvRow.Reading(text.file(), layout, dialect, header),
        line,
        dialect.cutter());
  }

  private static List<String> numbered(int count) {
    List<String> names = new ArrayList<>();
    for (int i = 1; i <= count; i++) {
      names.add("column" + i);
    }
    return names;
  }

  /**
   * Passes {@code skipLines}, any {@code sep=} line, and the empty lines and comments after them.
   */
  private void skipTop() {
    byte[] comment = new Dialect(",", options).comment;
    for (int next = nextLineStart(); text.available() > 0; next = nextLineStart()) {
      int start = text.start();
      boolean skipped =
          readSepLine(start, Scan.lineEnd(text.array(), start, next))
              || line <= options.skipLines()
              || isBlank(start, next)
              || Scan.startsWith(text.array(), start, next, comment);
      if (!skipped) {
        return;
      }
      text.skipTo(next);
      line++;
    }
  }

  /** Whether a line holds nothing but spaces, or nothing but one usual delimiter. */
  private boolean isBlank(int start, int next) {
    byte[] bytes = text.array();
    int end = Scan.lineEnd(bytes, start, next);
    String given = options.delimiter();
    for (int at = start; at < end; at++) {
      if (bytes[at] != bytes[start]) {
        return false;
      }
    }
    String first = String.valueOf((char) bytes[start]);
    return start == end
        || (options.header()
            && (first.equals(" ")
                || (given != null ? given.equals(first) : DELIMITERS.contains(first))));
  }

  private int nextLineStart() {
    while (Scan.lineEnd(text.array(), text.start(), text.end()) + 1 >= text.end()
        && !text.isWhole()) {
      text.more(line);
    }
    return Scan.pastLineEnd(
        text.array(), Scan.lineEnd(text.array(), text.start(), text.end()), text.end());
  }

  private boolean readSepLine(int start, int end) {
    byte[] bytes = text.array();
    boolean likely =
        end - start > 4
            && end - start < SEP_LINE_BYTES
            && (bytes[start + 3] == '=' || bytes[start + 4] == '=');
    if (!likely || declaredDelimiter != null) {
      return false;
    }
    String sep = new String(bytes, start, end - start, UTF_8);
    int mark = sep.startsWith("\"") ? 5 : 4;
    if (!sep.regionMatches(true, mark - 4, "sep=", 0, 4)
        || sep.length() <= mark
        || Character.isLetterOrDigit(sep.charAt(mark))) {
      return false;
    }
    String delimiter = sep.substring(mark, mark + 1);
    // A spreadsheet that saves the line again may quote it, and pad it with empty cells.
    if (!sep.substring(mark + 1).replace(delimiter, "").replace("\"", "").isBlank()) {
      return false;
    }
    declaredDelimiter = delimiter;
    return true;
  }

  private List<String> readHeader(Dialect dialect) {
    Splitter splitter = dialect.splitter();
    int next;
    try {
      next = splitter.split(text.array(), text.start(), text.end());
      while (next == text.end() && !text.isWhole()) {
        text.more(line);
        next = splitter.split(text.array(), text.start(), text.end());
      }
    } catch (Malformed e) {
      throw text.file().bad(line, e.reason());
    }
    if (splitter.trouble != Splitter.Trouble.NONE) {
      throw text.file().bad(line, splitter.troubleText());
    }
    if (!splitter.validText && options.columns().isEmpty()) {
      throw text.file().bad(line, "the header has " + Utf8.advice(text.encoding().charset()));
    }
    line += splitter.lines;
    text.skipTo(next);
    return splitter.names();
  }
}
