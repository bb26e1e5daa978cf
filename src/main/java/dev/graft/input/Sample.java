package dev.graft.input;

import java.util.ArrayList;
import java.util.List;

/** The first lines of a CSV file, each read as if a row started there, under each delimiter. */
final class Sample {
  private static final int LINES = 64;
  private static final int ENOUGH_BYTES = 1 << 20;

  /**
   * A row under one dialect.
   *
   * @param cells 0 if the row cannot be split
   * @param filled the cells without the empty ones at the end
   */
  record Line(Dialect dialect, int start, int next, int cells, int filled) {
    boolean isBlank() {
      return cells > 0 && filled == 0;
    }
  }

  private final byte[] text;
  private final int start;
  private final int end;
  private final List<Splitter> splitters = new ArrayList<>();

  /** The stream's window must hold a whole line; it is widened, and must then stay as it is. */
  Sample(TextStream stream, long line, ReadOptions options, List<String> delimiters) {
    while (!stream.isWhole()
        && stream.available() < ENOUGH_BYTES
        && Scan.countLines(stream.array(), stream.start(), stream.end()) < LINES) {
      stream.more(line);
    }
    text = stream.array();
    start = stream.start();
    end =
        stream.isWhole() ? stream.end() : Scan.lastLineStart(text, start, stream.end() - 1, start);
    for (String delimiter : delimiters) {
      splitters.add(new Dialect(delimiter, options).splitter());
    }
  }

  /** One for each delimiter, the likeliest first. */
  List<Splitter> splitters() {
    return splitters;
  }

  /** The starts of the first lines that are neither empty nor comments; at least one. */
  List<Integer> lineStarts(int most) {
    List<Integer> starts = new ArrayList<>(List.of(start));
    for (int at = skipIgnored(nextLine(start));
        at < end && starts.size() < most;
        at = skipIgnored(nextLine(at))) {
      starts.add(at);
    }
    return starts;
  }

  /** Splits the row at that place; the splitter then holds its cells. */
  Line read(Splitter splitter, int at) {
    try {
      int next = splitter.split(text, at, end);
      boolean sound = splitter.trouble == Splitter.Trouble.NONE;
      return sound
          ? new Line(splitter.dialect, at, next, splitter.count, splitter.filled())
          : unsplit(splitter, at);
    } catch (Malformed e) {
      return unsplit(splitter, at);
    }
  }

  private Line unsplit(Splitter splitter, int at) {
    return new Line(splitter.dialect, at, nextLine(at), 0, 0);
  }

  /** The rows from that place on, without the blank ones. */
  List<Line> rows(Splitter splitter, int from, int most) {
    List<Line> rows = new ArrayList<>();
    for (int at = skipIgnored(from); at < end && rows.size() < most; ) {
      Line row = read(splitter, at);
      if (!row.isBlank()) {
        rows.add(row);
      }
      at = skipIgnored(row.next());
    }
    return rows;
  }

  private int skipIgnored(int from) {
    byte[] comment = splitters.get(0).dialect.comment;
    int at = from;
    while (at < end && (Scan.isLineEnd(text[at]) || Scan.startsWith(text, at, end, comment))) {
      at = nextLine(at);
    }
    return at;
  }

  private int nextLine(int at) {
    return Scan.pastLineEnd(text, Scan.lineEnd(text, at, end), end);
  }
}
