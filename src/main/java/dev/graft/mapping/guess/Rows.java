package dev.graft.mapping.guess;

import dev.graft.graph.Code;
import dev.graft.graph.GraftException;
import dev.graft.input.Chunk;
import dev.graft.input.InputFile;
import dev.graft.input.Layout;
import dev.graft.input.ReadOptions;
import dev.graft.input.Row;
import dev.graft.input.RowFile;
import dev.graft.input.RowFiles;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Predicate;

/** Walks whole files, a chunk at a time. */
final class Rows {
  private static final int CHUNK_BYTES = 1 << 16;

  private Rows() {}

  /** Shows rows to the visitor, bad ones too, for as long as it returns true. */
  static void visit(InputFile file, ReadOptions options, Predicate<Row> visitor) {
    try (RowFile open = RowFiles.open(file, options, List.of())) {
      Chunk chunk = new Chunk(CHUNK_BYTES);
      while (open.next(chunk)) {
        for (Row row = chunk.rows(); row.next(); ) {
          if (!visitor.test(row)) {
            return;
          }
        }
      }
    }
  }

  static Layout layout(InputFile file, ReadOptions options) {
    try (RowFile open = RowFiles.open(file, options, List.of())) {
      return open.layout();
    }
  }

  /** How many rows are bad; the greatest number if the file cannot be read to its end. */
  static long faults(InputFile file, ReadOptions options) {
    LongAdder faults = new LongAdder();
    try {
      visit(
          file,
          options,
          row -> {
            faults.add(row.fault() == null ? 0 : 1);
            return true;
          });
    } catch (GraftException e) {
      if (e.code() != Code.BAD_FILE) {
        throw e;
      }
      return Long.MAX_VALUE;
    }
    return faults.sum();
  }
}
