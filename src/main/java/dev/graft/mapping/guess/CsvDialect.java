package dev.graft.mapping.guess;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.graph.Code;
import dev.graft.graph.GraftException;
import dev.graft.input.Content;
import dev.graft.input.Format;
import dev.graft.input.InputFile;
import dev.graft.input.Layout;
import dev.graft.input.ReadOptions;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the options under which the most rows of a CSV file are sound. */
final class CsvDialect {
  /** What to try on a file with bad rows, the least harmful first. */
  private enum Remedy {
    ENCODING,
    COMMENT,
    ESCAPE,
    NO_QUOTES,
    PAD;

    ReadOptions.Builder applyTo(ReadOptions.Builder options) {
      return switch (this) {
        case ENCODING -> options.encoding(Charset.forName("windows-1252"));
        case COMMENT -> options.comment("#");
        case ESCAPE -> options.escape("\\");
        case NO_QUOTES -> options.quote(null);
        case PAD -> options.padShortRows(true);
      };
    }
  }

  private static final Pattern SPACED_NUMBERS = Pattern.compile("\\d+( [-\\d.]+){1,9}");
  private static final int SNIFFED_BYTES = 1 << 20;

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
    for (long before = 0; best.faults > 0 && best.faults != before; ) {
      before = best.faults;
      for (Remedy remedy : Remedy.values()) {
        if (best.faults > 0 && !best.remedies.contains(remedy)) {
          Attempt next = attempt(Stream.concat(best.remedies.stream(), Stream.of(remedy)).toList());
          best = next.faults < best.faults && isSafe(remedy, next) ? next : best;
        }
      }
    }
    // Where nothing helps, reading it plainly gives the user the error.
    return best.table != null ? best.table : shape(List.of());
  }

  /** A remedy must not spoil all the sound rows for the sake of a few broken ones. */
  private boolean isSafe(Remedy remedy, Attempt outcome) {
    return remedy == Remedy.ENCODING
        ? !showsUtf8()
        : remedy != Remedy.NO_QUOTES || outcome.faults == 0;
  }

  private boolean showsUtf8() {
    try (Content content = Content.open(file)) {
      String start = new String(content.readNBytes(SNIFFED_BYTES), UTF_8);
      long broken = start.chars().filter(c -> c == 0xFFFD).count();
      return start.chars().filter(c -> c > 0x7F).count() > 2 * broken;
    } catch (IOException e) {
      throw GraftException.io("read", file.name(), e);
    }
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
      options = remedy.applyTo(options);
    }
    Layout layout = Rows.layout(file, options.columns(HeaderRow.usable(givenHeader)).build());
    if (layout.names().size() == 1 && SPACED_NUMBERS.matcher(layout.names().get(0)).matches()) {
      layout = Rows.layout(file, options.delimiter(" ").build());
    }
    options.delimiter(layout.delimiter()).skipLines((int) Math.max(0, layout.headerLine() - 1));
    List<String> header = givenHeader.isEmpty() ? layout.names() : givenHeader;
    if (givenHeader.isEmpty() && !HeaderRow.isHeader(file, options.build(), header)) {
      options.columns(HeaderRow.usable(Collections.nCopies(header.size(), "")));
      header = List.of();
    } else if (givenHeader.isEmpty() && !HeaderRow.usable(header).equals(header)) {
      options.columns(HeaderRow.usable(header)).header(true);
    }
    Table table = new Table(Naming.topic(file.path()), options.build(), header, null);
    String doubt =
        header.isEmpty()
            ? Rows.layout(file, options.delimiter(null).build()).delimiterDoubt()
            : null;
    if (doubt != null) {
      table.losses.add(doubt);
    }
    return table;
  }
}
