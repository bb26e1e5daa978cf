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
    if (bytes[start] == '"') {
      return stringEnd(bytes, start + 1, end) + 1;
    }
    if (bytes[start] == '{' || bytes[start] == '[') {
      return containerEnd(bytes, start, end);
    }
    int at = start + 1;
    while (bytes[at] != ','
        && bytes[at] != ']'
        && bytes[at] != '}'
        && !JsonLexer.isSpace(bytes[at])) {
      at++;
    }
    return at;
  }

  private int containerEnd(byte[] bytes, int start, int end) {
    int depth = 0;
    for (int at = start; at < end; at++) {
      int next = bytes[at];
      if (next == '"') {
        at = stringEnd(bytes, at + 1, end);
        if (at >= end || bytes[at] != '"') {
          return at + 1;
        }
      } else if (next > 'Z') {
        // Square and curly brackets differ in one bit.
        depth += (next | ' ') == '{' ? 1 : (next | ' ') == '}' ? -1 : 0;
        if (depth == 0 || depth > Limits.JSON_DEPTH) {
          return at + 1;
        }
      } else if (next < ' ') {
        sawLineEnd = true;
      }
    }
    return end;
  }

  /** Where a string's closing quote is, or a control character that it may not hold. */
  private static int stringEnd(byte[] bytes, int from, int end) {
    int at = from;
    while (at < end) {
      long word = Words.getLong(bytes, at);
      long stops =
          Scan.firstEqual(word, QUOTES)
              | Scan.firstEqual(word, BACKSLASHES)
              | Scan.firstBelow(word, ' ');
      at += Scan.place(stops);
      if (stops != 0) {
        if (bytes[at] != '\\') {
          return at;
        }
        at += 2;
      }
    }
    return end;
  }
}
