package dev.graft.output;

import java.io.IOException;
import java.io.Writer;

/** A format whose export is one text. */
@FunctionalInterface
public interface TextFormat {
  /** Writes it all. The caller buffers, encodes and flushes. */
  void write(Content content, Writer out, Warnings warnings) throws IOException;
}
