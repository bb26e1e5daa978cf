package dev.graft.pipeline;

import dev.graft.graph.Code;
import dev.graft.graph.GraftException;
import dev.graft.input.InputFile;
import dev.graft.input.ReadOptions;
import dev.graft.input.RowFile;
import dev.graft.input.RowFiles;
import dev.graft.mapping.Binding;
import dev.graft.mapping.ImportPlan;
import java.util.List;
import java.util.Map;

/**
 * One file as one source reads it.
 *
 * @param source its index in the mapping
 */
record Input(int source, InputFile file, ReadOptions options, List<String> wantedColumns) {
  RowFile open() {
    return RowFiles.open(file, options, wantedColumns);
  }

  /** {@code linesApplied} is what {@link OncePlan#linesApplied} says of the file. */
  Binding bind(ImportPlan plan, RowFile opened, Map<String, Long> linesApplied) {
    Binding binding = plan.bind(source, file, opened.layout());
    for (Map.Entry<String, Long> applied : linesApplied.entrySet()) {
      binding.passOver(applied.getKey(), applied.getValue());
    }
    return binding;
  }

  GraftException changed() {
    String message = "the file changed while it was read; run again once it is complete";
    return new GraftException(Code.BAD_FILE, message, file.name(), 0);
  }
}
