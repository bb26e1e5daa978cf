package dev.graft.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.graph.Bytes;
import dev.graft.graph.Limits;
import dev.graft.graph.Texts;
import dev.graft.graph.Words;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** The rows of a JSON or JSON Lines chunk. */
final class JsonRow extends Row {
  /** How the rows of one JSON file are read. */
  static final class Reading implements Chunk.Reading {
    private final InputFile file;
    private final Charset encoding;
    private final NullValues nulls;
    private final boolean byLine;

    Reading(TextStream text, ReadOptions options, boolean byLine) {
      this.file = text.file();
      this.encoding = text.encoding().charset();
      this.nulls = new NullValues(options.nullValues());
      this.byLine = byLine;
    }

    @Override
    public Row start(Chunk chunk, @Nullable Row used) {
      return new JsonRow(this, chunk, used instanceof JsonRow last ? last.tape : new JsonTape());
    }
  }

  /** In a chunk from a document, each row comes after its line, ordinal and length. */
  private static final int PLACE_BYTES = Long.BYTES + 2 * Integer.BYTES;

  private final Reading reading;
  private final JsonTape tape;
  private final byte[] text;
  private final int limit;

  private JsonRow(Reading reading, Chunk chunk, JsonTape tape) {
    this.reading = reading;
    this.tape = tape;
    this.text = chunk.text().array();
    this.limit = chunk.text().size();
    this.line = chunk.firstLine() - 1;
  }

  /** Adds a row of a document to a chunk. */
  static void put(Bytes rows, long line, int ordinal, byte[] source, int start, int end) {
    rows.reserve(PLACE_BYTES + end - start + 1);
    rows.putLong(line).putInt(ordinal).putInt(end - start).put(source, start, end).putByte('\n');
  }

  @Override
  public boolean next() {
    return reading.byLine ? nextLine() : nextPlaced();
  }

  private boolean nextLine() {
    while (end < limit) {
      start = end;
      line++;
      int lineEnd = Scan.lineEnd(text, start, limit);
      end = Scan.pastLineEnd(text, lineEnd, limit);
      int first = start;
      while (first < lineEnd && JsonLexer.isSpace(text[first])) {
        first++;
      }
      if (first < lineEnd) {
        parse(lineEnd);
        return true;
      }
    }
    return false;
  }

  private boolean nextPlaced() {
    int place = end == 0 ? 0 : end + 1;
    if (place >= limit) {
      return false;
    }
    line = Words.getLong(text, place);
    ordinal = Words.getInt(text, place + Long.BYTES);
    start = place + PLACE_BYTES;
    end = start + Words.getInt(text, start - Integer.BYTES);
    parse(end);
    return true;
  }

  private void parse(int valueEnd) {
    try {
      tape.parse(text, start, valueEnd, reading.nulls);
      if (valueEnd - start > Limits.CELL_BYTES || tape.size() > Limits.COLUMNS) {
        checkLimits();
      }
      fault = tape.flaw() == null && tape.type(0) == JsonTape.OBJECT ? null : findFault();
    } catch (Malformed e) {
      fault = refuse(e);
    }
  }

  private void checkLimits() {
    Cell value = new Cell();
    int keys = 0;
    for (int entry = 1; entry < tape.size(); entry = tape.after(entry)) {
      if (++keys > Limits.COLUMNS) {
        throw Malformed.wideRow();
      }
      if (tape.show(entry, value).text().length() > Limits.CELL_BYTES) {
        throw Malformed.limit(
            Malformed.longCell().reason() + "; if it holds the rows, name it in `root`");
      }
    }
  }

  private String findFault() {
    String flaw = tape.flaw();
    if (tape.type(0) != JsonTape.OBJECT) {
      String shown =
          Texts.quote(new String(text, start, Math.min(end - start, 500), UTF_8).strip());
      boolean array = reading.byLine && tape.type(0) == JsonTape.ARRAY;
      return "the row "
          + shown
          + " is not a JSON object; "
          + (array ? "for an array of rows, set `format: json`" : "write it as {\"key\": value}");
    }
    return "the row has "
        + (JsonLexer.BAD_BYTES.equals(flaw) ? Utf8.advice(reading.encoding) : flaw);
  }

  /** Broken JSON costs one line of JSON Lines, but all that follows in a document. */
  private String refuse(Malformed problem) {
    if (problem.isLimit()) {
      throw reading.file.bad(line, problem.reason());
    }
    if (!reading.byLine) {
      throw JsonEnvelope.broken(
          reading.file, line + Scan.countLines(text, start, tape.errorAt()), problem);
    }
    return "the line is not one JSON object: "
        + problem.reason()
        + "; mend it, or set `format: json` if rows span lines";
  }

  @Override
  public Cell value(JsonPath path, Cell into) {
    return path.find(tape, 0, into);
  }

  @Override
  public Cell object(Cell into) {
    return tape.show(0, into);
  }
}
