package dev.graft.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.graph.GraftException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Cuts some rows out of a file, into one that loads under the same options. */
public final class RejectedRows {
  /** Where a row starts; see {@link Row#line} and {@link Row#ordinal}. */
  public record Place(long line, int ordinal) {}

  private interface Visitor<E extends Exception> {
    void row(Place place, byte[] text, int start, int end) throws E;
  }

  private final Encoding encoding;
  private final OutputStream out;
  private String separator = "";

  private RejectedRows(Encoding encoding, OutputStream out) {
    this.encoding = encoding;
    this.out = out;
  }

  /**
   * Writes all that stands above the first row, and then the rows as they were, in the file's own
   * encoding and without compression. Rows of a JSON document go into an array, under the same
   * root.
   *
   * @param places ascending; one may be repeated
   * @param out left open
   * @throws IOException if {@code out} fails
   */
  public static void copy(
      InputFile file,
      ReadOptions options,
      Collection<String> wantedColumns,
      Iterator<Place> places,
      OutputStream out)
      throws IOException {
    try (TextRows rows = RowFiles.openText(file, options, wantedColumns)) {
      OutputStream buffered = new BufferedOutputStream(out, 64 << 10);
      RejectedRows copy = new RejectedRows(rows.text.encoding(), buffered);
      copy.copyTop(file, options, rows.text.skipped());
      TextRows.Frame frame = rows.frame();
      copy.write(frame.before());
      copy.copyRows(rows, places, frame.between());
      copy.write(frame.after());
      buffered.flush();
    }
  }

  private void copyTop(InputFile file, ReadOptions options, long length) throws IOException {
    out.write(encoding.mark().toArray());
    try (TextStream text = TextStream.open(file, options.encoding())) {
      while (text.skipped() < length) {
        // Whole lines, so that no character is cut in two.
        int wanted = (int) Math.min(text.available(), length - text.skipped());
        boolean last = wanted == length - text.skipped();
        int end =
            last
                ? text.start() + wanted
                : Scan.lastLineStart(text.array(), text.start(), text.end(), text.start());
        write(text.array(), text.start(), end);
        text.skipTo(end);
        if (!last && !text.more(0)) {
          throw changed(file);
        }
      }
    }
  }

  private void copyRows(TextRows rows, Iterator<Place> places, String between) throws IOException {
    visit(
        rows,
        places,
        (place, text, start, end) -> {
          write(separator);
          write(text, start, end);
          separator = between;
        });
  }

  /** The text of some rows, each cut to at most that many bytes. The places are as for a copy. */
  public static Map<Place, String> read(
      InputFile file,
      ReadOptions options,
      Collection<String> wantedColumns,
      Iterator<Place> places,
      int mostBytes) {
    Map<Place, String> texts = new HashMap<>();
    try (TextRows rows = RowFiles.openText(file, options, wantedColumns)) {
      visit(
          rows,
          places,
          (place, text, start, end) ->
              texts.put(place, new String(text, start, Math.min(end - start, mostBytes), UTF_8)));
    }
    return texts;
  }

  private static <E extends Exception> void visit(
      TextRows rows, Iterator<Place> places, Visitor<E> visitor) throws E {
    Chunk chunk = new Chunk();
    Place wanted = nextAfter(places, 0, 0);
    while (wanted != null) {
      if (!rows.next(chunk)) {
        throw changed(rows.text.file());
      }
      Row row = chunk.rows();
      while (wanted != null && wanted.line() <= rows.line && row.next()) {
        if (row.line() == wanted.line() && row.ordinal() == wanted.ordinal()) {
          visitor.row(wanted, chunk.text().array(), row.start, row.end);
          wanted = nextAfter(places, row.line(), row.ordinal());
        }
      }
    }
  }

  private static @Nullable Place nextAfter(Iterator<Place> places, long line, int ordinal) {
    while (places.hasNext()) {
      Place place = places.next();
      if (place.line() != line || place.ordinal() != ordinal) {
        return place;
      }
    }
    return null;
  }

  private static GraftException changed(InputFile file) {
    return file.bad(0, "the file changed before its rejected rows could be copied; run again");
  }

  private void write(String text) throws IOException {
    out.write(text.getBytes(encoding.charset()));
  }

  private void write(byte[] text, int start, int end) throws IOException {
    if (encoding.isUtf8()) {
      out.write(text, start, end - start);
    } else {
      Transcoder.writeBack(text, start, end, encoding.charset(), out);
    }
  }
}
