package dev.graft.input;

/** Cuts a dialect with an escape and no quotes at its last line end that is not escaped. */
final class EscapeCutter implements Cutter {
  private final byte escape;

  EscapeCutter(Dialect dialect) {
    escape = dialect.escape[0];
  }

  @Override
  public int lastRowStart(byte[] text, int end) {
    int lineStart = Scan.lastLineStart(text, 0, end, 0);
    while (lineStart > 0) {
      boolean crlf = lineStart > 1 && text[lineStart - 1] == '\n' && text[lineStart - 2] == '\r';
      int lineEnd = lineStart - (crlf ? 2 : 1);
      int run = lineEnd;
      while (run > 0 && text[run - 1] == escape) {
        run--;
      }
      if ((lineEnd - run) % 2 == 0) {
        return lineStart;
      }
      lineStart = Scan.lastLineStart(text, 0, run, 0);
    }
    return 0;
  }
}
