package dev.graft.input;

import dev.graft.graph.Bytes;
import org.jspecify.annotations.Nullable;

/** A file whose rows end at line ends: CSV or JSON Lines. */
final class LineRows extends TextRows {
  private final Cutter cutter;

  LineRows(TextStream text, Layout layout, Chunk.Reading reading, long line, Cutter cutter) {
    super(text, layout, reading, line);
    this.cutter = cutter;
  }

  @Override
  void cut(Bytes rows, int targetBytes) {
    for (int size = targetBytes; text.take(rows, size); size = wider(size)) {
      // A CR at the very end may be half of a CRLF.
      int end = cutter.lastRowStart(rows.array(), rows.array()[size - 1] == '\r' ? size - 1 : size);
      if (end > 0) {
        text.giveBack(rows, end);
        break;
      }
      if (size >= TextStream.MOST_BYTES) {
        throw text.file().bad(line, Malformed.longRow().reason());
      }
    }
    line += Scan.countLines(rows.array(), 0, rows.size());
  }

  /** A buffer at least doubles, so an odd size would end far past the longest row. */
  private static int wider(int size) {
    return TextStream.wider(Integer.bitCount(size) == 1 ? size : 2 * size);
  }

  @Override
  Frame frame() {
    return new Frame("", "", "");
  }

  @Override
  public @Nullable RowStart position() {
    return text.canJump() ? new RowStart(text.offset(), line) : null;
  }

  @Override
  public void narrow(RowStart from, @Nullable RowStart to) {
    text.narrow(from.offset(), to == null ? Long.MAX_VALUE : to.offset());
    line = from.line();
  }
}
