package dev.graft.pipeline;

import dev.graft.input.InputFile;
import dev.graft.input.ReadOptions;
import dev.graft.input.RowFile;
import dev.graft.input.RowFiles;
import java.util.List;

/**
 * One file as one source reads it.
 *
 * @param source its index in the mapping
 */
record Input(int source, InputFile file, ReadOptions options, List<String> wantedColumns) {
  RowFile open() {
    return RowFiles.open(file, options, wantedColumns);
  }
}
