package dev.graft.mapping;

import dev.graft.input.Row;

/** Looks at one thread's rows of a file only until it has seen what rules out its warning. */
interface RowWatch {
  boolean isDoneAfter(Row row);
}
