package dev.graft.mapping;

import dev.graft.input.Cell;
import dev.graft.input.Row;
import dev.graft.write.MutationWriter;
import java.util.Objects;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** What all the parts of one {@link RowMapper} share. */
final class RowContext {
  final Binding binding;
  final MutationWriter writer;
  final RowOutcomes outcomes;
  final LongAdder cuts;

  /** The current row, where it is JSON. */
  final Cell object = new Cell();

  private @Nullable Row row;

  RowContext(Binding binding, MutationWriter writer, RowOutcomes outcomes, LongAdder cuts) {
    this.binding = binding;
    this.writer = writer;
    this.outcomes = outcomes;
    this.cuts = cuts;
  }

  void walk(Row rows) {
    row = rows;
  }

  Row row() {
    return Objects.requireNonNull(row);
  }
}
