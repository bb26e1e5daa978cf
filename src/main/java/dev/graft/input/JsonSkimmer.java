package dev.graft.input;

import dev.graft.graph.Limits;
import dev.graft.graph.Words;

/**
 * Finds where JSON values end, by their brackets and quotes alone, and counts lines. Where a value
 * is broken, it ends it after the damage, for a parser to explain.
 */
final class JsonSkimmer {
  private static final long QUOTES = Scan.repeat('"');
  private static final long BACKSLASHES = Scan.repeat('\\');
  private static final long SPACES = Scan.repeat(' ');
  private static final long OPENINGS = Scan.repeat('{');
  private static final long CLOSINGS = Scan.repeat('}');

  private final TextStream text;
  private long line = 1;
  private boolean sawLineEnd;

  JsonSkimmer(TextStream text) {
    this.text = text;
  }

  long line() {
    return line;
  }

  /** Skips white space, and returns the byte after it or -1. */
  int peek() {
    while (true) {
      // Two bytes, to see a CRLF whole.
      if (text.available() < 2 && !text.more(line) && text.available() == 0) {
        return -1;
      }
      byte[] bytes = text.array();
      int at = text.start();
      if (!JsonLexer.isSpace(bytes[at])) {
        return bytes[at] & 0xFF;
      }
      boolean lineEnd = Scan.isLineEnd(bytes[at]);
      line += lineEnd ? 1 : 0;
      text.skipTo(lineEnd ? Scan.pastLineEnd(bytes, at, text.end()) : at + 1);
    }
  }

  /** Makes the window hold the value that it starts with, and returns that value's end. */
  int valueEnd() {
    int end = skim(text.array(), text.start(), text.end());
    while (end >= text.end() && !text.isWhole()) {
      text.more(line);
      end = skim(text.array(), text.start(), text.end());
    }
    end = Math.min(end, text.end());
    if (sawLineEnd) {
      line += Scan.countLines(text.array(), text.start(), end);
    }
    return end;
  }

  private int skim(byte[] bytes, int start, int end) {
    sawLineEnd = false;
    if (bytes[start] == '{' || bytes[start] == '[') {
      return containerEnd(bytes, start, end);
    }
    int at = start + 1;
    if (bytes[start] == '"') {
      while (at < end && bytes[at] != '"' && !Scan.isLineEnd(bytes[at])) {
        at += bytes[at] == '\\' ? 2 : 1;
      }
      return at + 1;
    }
    while (bytes[at] != ','
        && bytes[at] != ']'
        && bytes[at] != '}'
        && !JsonLexer.isSpace(bytes[at])) {
      at++;
    }
    return at;
  }

  /** Stops only at brackets, backslashes and control characters, counting the quotes between. */
  private int containerEnd(byte[] bytes, int start, int end) {
    int depth = 1;
    int quotes = 0;
    int at = start + 1;
    while (at < end) {
      long word = Words.getLong(bytes, at);
      long stops = stops(word);
      quotes += Long.bitCount(Scan.allEqual(word, QUOTES) & ~stops & (stops - 1));
      if (stops == 0) {
        at += Long.BYTES;
        continue;
      }
      at += Scan.place(stops) + 1;
      int stop = bytes[at - 1];
      boolean inString = (quotes & 1) != 0;
      if (stop == '\\') {
        at++;
      } else if (stop < ' ') {
        sawLineEnd = true;
        if (inString) {
          return at;
        }
      } else if (!inString) {
        depth += stop == '{' || stop == '[' ? 1 : -1;
        if (depth == 0 || depth > Limits.JSON_DEPTH) {
          return at;
        }
      }
    }
    return end;
  }

  private static long stops(long word) {
    // Square and curly brackets differ in the bit that a space has.
    long curly = word | SPACES;
    return Scan.firstEqual(curly, OPENINGS)
        | Scan.firstEqual(curly, CLOSINGS)
        | Scan.firstEqual(word, BACKSLASHES)
        | Scan.firstBelow(word, ' ');
  }
}
