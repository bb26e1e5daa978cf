package dev.graft.input;

import dev.graft.graph.Bytes;
import dev.graft.graph.Hash128;

/** What the files of all formats have in common. */
abstract class TextRows implements RowFile {
  final TextStream text;

  /** The line on which the next chunk starts, at the earliest. */
  long line;

  private final Layout layout;
  private final Chunk.Reading reading;
  private long rawBytesTold;

  TextRows(TextStream text, Layout layout, Chunk.Reading reading, long line) {
    this.text = text;
    this.layout = layout;
    this.reading = reading;
    this.line = line;
  }

  /** Puts about that many bytes of whole rows into {@code rows}, and moves {@link #line} on. */
  abstract void cut(Bytes rows, int targetBytes);

  /** What a file of some of these rows needs besides them, once the text above them is copied. */
  abstract Frame frame();

  /** The text around and between rows. */
  record Frame(String before, String between, String after) {}

  @Override
  public final Layout layout() {
    return layout;
  }

  @Override
  public final boolean next(Chunk chunk) {
    long firstLine = line;
    Bytes rows = chunk.clear();
    cut(rows, chunk.targetBytes());
    long rawBytes = text.raw().position();
    chunk.filled(reading, firstLine, rawBytes - rawBytesTold);
    rawBytesTold = rawBytes;
    return rows.size() > 0;
  }

  @Override
  public final Hash128 digest() {
    return text.raw().digest();
  }

  @Override
  public final void close() {
    text.close();
  }
}
