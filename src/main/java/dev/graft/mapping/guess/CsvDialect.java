package dev.graft.mapping.guess;

import dev.graft.graph.Code;
import dev.graft.graph.GraftException;
import dev.graft.input.Format;
import dev.graft.input.InputFile;
import dev.graft.input.Layout;
import dev.graft.input.ReadOptions;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the options under which the most rows of a CSV file are sound. */
final class CsvDialect {
  /** What to try on a file with bad rows, the least harmful first. */
  private enum Remedy {
    ENCODING(options -> options.encoding(Charset.forName("windows-1252"))),
    COMMENT(options -> options.comment("#")),
    ESCAPE(options -> options.escape("\\")),
    NO_QUOTES(options -> options.quote(null)),
    PAD(options -> options.padShortRows(true));

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
    private final UnaryOperator<ReadOptions.Builder> change;

    Remedy(UnaryOperator<ReadOptions.Builder> change) {
      this.change = change;
    }
  }

  private record Attempt(List<Remedy> remedies, @Nullable Table table, long faults) {}

  private final InputFile file;
  private final List<String> givenHeader;

  private CsvDialect(InputFile file, List<String> givenHeader) {
    this.file = file;
    this.givenHeader = givenHeader;
  }

  /**
   * A table of that file, with no columns yet.
   *
   * @param givenHeader the header, if it lies in a file of its own
   */
  static Table tableOf(InputFile file, List<String> givenHeader) {
    return new CsvDialect(file, givenHeader).search();
  }

  private Table search() {
    Attempt best = attempt(List.of());
    for (Attempt base = null; best.faults > 0 && !best.equals(base); ) {
      base = best;
      for (Remedy remedy : Remedy.values()) {
        if (best.faults > 0 && !base.remedies.contains(remedy)) {
          Attempt next = attempt(Stream.concat(base.remedies.stream(), Stream.of(remedy)).toList());
          best = next.faults < best.faults ? next : best;
        }
      }
    }
    // Where nothing helps, reading it plainly gives the user the error.
    return best.table != null ? best.table : shape(List.of());
  }

  private Attempt attempt(List<Remedy> remedies) {
    try {
      Table table = shape(remedies);
      return new Attempt(remedies, table, Rows.faults(file, table.options));
    } catch (GraftException e) {
      if (e.code() != Code.BAD_FILE) {
        throw e;
      }
      return new Attempt(remedies, null, Long.MAX_VALUE);
    }
  }

  private Table shape(List<Remedy> remedies) {
    ReadOptions.Builder options = ReadOptions.builder().format(Format.CSV);
    for (Remedy remedy : remedies) {
      options = remedy.change.apply(options);
    }
    Layout layout = Rows.layout(file, options.columns(HeaderRow.usable(givenHeader)).build());
    options.delimiter(layout.delimiter()).skipLines((int) Math.max(0, layout.headerLine() - 1));
    List<String> header = givenHeader.isEmpty() ? layout.names() : givenHeader;
    if (givenHeader.isEmpty() && !HeaderRow.isHeader(file, options.build(), header)) {
      options.columns(HeaderRow.usable(Collections.nCopies(header.size(), "")));
      header = List.of();
    } else if (givenHeader.isEmpty() && !HeaderRow.usable(header).equals(header)) {
      options.columns(HeaderRow.usable(header)).header(true);
    }
    return new Table(Naming.topic(file.path()), options.build(), header, null);
  }
}
