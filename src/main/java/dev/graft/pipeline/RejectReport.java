package dev.graft.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.graph.JsonText;
import dev.graft.graph.Reject;
import dev.graft.graph.Report;
import dev.graft.input.Content;
import dev.graft.input.Format;
import dev.graft.input.RejectedRows;
import dev.graft.write.Place;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * Walks a run's rejects once, for the first ones that the report lists and for the reject files.
 */
final class RejectReport {
  private static final String ALL_REJECTS = "rejects.jsonl";

  private final List<Input> inputs;
  private final RejectLog.Sorted sorted;
  private final List<Reject> first = new ArrayList<>();
  private final List<Place> firstPlaces;
  private RejectLog.@Nullable Entry next;

  private RejectReport(List<Input> inputs, RejectLog.Sorted sorted, List<Place> firstPlaces) {
    this.firstPlaces = firstPlaces;
    this.inputs = inputs;
    this.sorted = sorted;
    next = sorted.next();
  }

  /**
   * Writes the files, if there is a folder for them, and returns the first rejects. Their places
   * are added to the list.
   */
  static List<Reject> make(
      List<Input> inputs,
      RejectLog.Sorted sorted,
      @Nullable RejectFolder folder,
      List<Place> places) {
    RejectReport report = new RejectReport(inputs, sorted, places);
    if (folder != null && report.next != null) {
      folder.add(ALL_REJECTS, out -> report.writeAll(folder, out));
    }
    while (report.next != null && report.first.size() < Report.MOST_LISTED) {
      report.take(report.next);
    }
    return List.copyOf(report.first);
  }

  private Reject take(RejectLog.Entry entry) {
    String file = inputs.get(entry.place().file()).file().name();
    Reject reject = new Reject(file, entry.place().line(), entry.code(), entry.message());
    if (first.size() < Report.MOST_LISTED) {
      first.add(reject);
      firstPlaces.add(entry.place());
    }
    next = sorted.next();
    return reject;
  }

  private void writeAll(RejectFolder folder, OutputStream out) throws IOException {
    Writer lines = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 64 << 10);
    try {
      while (next != null) {
        int file = next.place().file();
        Input input = inputs.get(file);
        Iterator<RejectedRows.Place> places = new PlacesIn(file, lines);
        folder.add(
            nameOfCopy(input),
            rows ->
                RejectedRows.copy(
                    input.file(), input.options(), input.wantedColumns(), places, rows));
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    lines.flush();
  }

  private static String nameOfCopy(Input input) {
    if (input.file().name().equals(Inputs.STANDARD_INPUT)) {
      Format format = input.options().format();
      return "stdin." + (format == null ? Format.CSV : format).name().toLowerCase(Locale.ROOT);
    }
    return Content.plainName(Path.of(input.file().name()).getFileName().toString());
  }

  /** The places of one file's rejects. Each goes into the list of all as it is taken. */
  private final class PlacesIn implements Iterator<RejectedRows.Place> {
    private final int file;
    private final Writer lines;
    private final StringBuilder line = new StringBuilder();

    PlacesIn(int file, Writer lines) {
      this.file = file;
      this.lines = lines;
    }

    @Override
    public boolean hasNext() {
      return next != null && next.place().file() == file;
    }

    @Override
    public RejectedRows.Place next() {
      RejectLog.Entry entry = next;
      if (entry == null) {
        throw new NoSuchElementException();
      }
      line.setLength(0);
      try {
        lines.append(JsonText.append(line, take(entry).toJson()).append('\n'));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return new RejectedRows.Place(entry.place().line(), entry.place().ordinal());
    }
  }
}
