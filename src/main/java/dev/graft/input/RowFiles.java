package dev.graft.input;

import java.util.Collection;
import java.util.List;

/** Opens files for their rows. */
public final class RowFiles {
  private RowFiles() {}

  /**
   * Reads no more than it takes to know the file's {@link Layout}.
   *
   * @param wantedColumns what the header of a CSV file is recognised by. If no line has them all,
   *     the one with the most is taken; with none, the most consistent table
   */
  public static RowFile open(
      InputFile file, ReadOptions options, Collection<String> wantedColumns) {
    return openText(file, options, wantedColumns);
  }

  static TextRows openText(InputFile file, ReadOptions options, Collection<String> wantedColumns) {
    Format format = options.format() != null ? options.format() : Format.of(file.name());
    TextStream text = TextStream.open(file, options.encoding());
    try {
      return format == Format.CSV
          ? CsvOpener.open(text, options, wantedColumns)
          : openJson(text, format, options);
    } catch (RuntimeException e) {
      text.close();
      throw e;
    }
  }

  private static TextRows openJson(TextStream text, Format format, ReadOptions options) {
    Layout layout = new Layout(format, text.encoding().charset(), "", null, 0, List.of());
    if (format == Format.JSONL && options.root() == null) {
      return new LineRows(
          text, layout, new JsonRow.Reading(text, options, true), 1, Cutter.BY_LINE);
    }
    return new JsonDocumentRows(text, layout, options);
  }
}
