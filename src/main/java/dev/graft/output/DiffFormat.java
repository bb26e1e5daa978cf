package dev.graft.output;

import java.io.IOException;
import java.io.Writer;

/** A language in which the changes between two versions can be written as a script. */
@FunctionalInterface
public interface DiffFormat {
  /** Writes it all. The caller buffers, encodes and flushes. */
  void write(Difference difference, Writer out, Warnings warnings) throws IOException;
}
