package dev.graft.input;

import dev.graft.graph.Limits;
import dev.graft.graph.Texts;

/** Parses JSON onto a tape. */
final class TapeWriter {
  private static final int MOST_ENTRIES = 1_000_000;

  private final JsonTape tape;
  private final JsonLexer lexer;
  private final JsonKeys keys = new JsonKeys();

  /** False while the items of an array that has been checked are parsed again. */
  private boolean checking;

  TapeWriter(JsonTape tape, JsonLexer lexer) {
    this.tape = tape;
    this.lexer = lexer;
  }

  /** Parses a value that takes up the rest of the text. */
  void whole(int start) {
    checking = true;
    int at = lexer.skipSpace(value(tape.add(), lexer.skipSpace(start), 1));
    if (at < lexer.limit) {
      throw lexer.expected("nothing more", at);
    }
  }

  /** Parses an array's item again, and passes the comma after it. */
  int item(int start) {
    checking = false;
    int at = lexer.skipSpace(value(tape.add(), start, 1));
    return lexer.text[at] == ',' ? lexer.skipSpace(at + 1) : at;
  }

  private int value(int entry, int start, int depth) {
    int first = lexer.text[start];
    if (first == '"') {
      int end = lexer.string(start);
      tape.set(entry, JsonTape.STRING, lexer.stringStart, lexer.stringEnd);
      return end;
    }
    return first <= '9'
        ? tape.set(entry, JsonTape.NUMBER, start, lexer.number(start))
        : otherValue(entry, start, depth);
  }

  private int otherValue(int entry, int start, int depth) {
    int first = lexer.text[start];
    if (depth > Limits.JSON_DEPTH && (first == '{' || first == '[')) {
      throw Malformed.deepJson();
    }
    return switch (first) {
      case '{' -> tape.set(entry, JsonTape.OBJECT, start, object(entry, start, depth));
      case '[' -> tape.set(entry, JsonTape.ARRAY, start, array(start, depth));
      case 't' -> tape.set(entry, JsonTape.BOOL, start, lexer.literal(start, "true"));
      case 'f' -> tape.set(entry, JsonTape.BOOL, start, lexer.literal(start, "false"));
      case 'n' -> tape.set(entry, JsonTape.NULL, start, lexer.literal(start, "null"));
      default -> throw lexer.expected("a value", start);
    };
  }

  private int object(int entry, int start, int depth) {
    byte[] text = lexer.text;
    int at = lexer.skipSpace(start + 1);
    if (text[at] == '}') {
      return at + 1;
    }
    // A bit for each hash: while no two keys share one, none is there twice.
    long hashes = 0;
    for (int members = 1; ; members++) {
      int valueStart = key(at);
      int keyStart = lexer.stringStart;
      int hash =
          JsonKeys.hash(lexer.arrayOf(keyStart), JsonLexer.placeOf(keyStart), lexer.stringEnd);
      hashes |= 1L << hash;
      at =
          lexer.skipSpace(
              value(tape.add(entry, keyStart, lexer.stringEnd, hash), valueStart, depth + 1));
      if (text[at] == '}') {
        if (Long.bitCount(hashes) < members && checking && lexer.flaw == null) {
          lexer.flaw = keys.findRepeated(tape, entry, members);
        }
        return at + 1;
      }
      if (text[at] != ',') {
        throw lexer.expected("',' or '}'", at);
      }
      at = lexer.skipSpace(at + 1);
    }
  }

  /** Reads a key and its colon, and returns where the value starts. */
  private int key(int start) {
    if (lexer.text[start] != '"') {
      throw lexer.expected("a key in double quotes", start);
    }
    if (tape.size() > MOST_ENTRIES && checking) {
      throw tooManyKeys();
    }
    int colon = lexer.skipSpace(lexer.string(start));
    if (lexer.text[colon] != ':') {
      throw lexer.expected("':'", colon);
    }
    return lexer.skipSpace(colon + 1);
  }

  private static Malformed tooManyKeys() {
    return Malformed.limit(
        "a row has more than the limit of "
            + Texts.grouped(MOST_ENTRIES)
            + " keys; split it, or point `root` at the array of rows");
  }

  private int array(int start, int depth) {
    int mark = tape.size();
    int at = lexer.skipSpace(start + 1);
    if (lexer.text[at] == ']') {
      return at + 1;
    }
    while (true) {
      at = lexer.skipSpace(value(tape.add(), at, depth + 1));
      tape.truncate(mark);
      if (lexer.text[at] == ']') {
        return at + 1;
      }
      if (lexer.text[at] != ',') {
        throw lexer.expected("',' or ']'", at);
      }
      at = lexer.skipSpace(at + 1);
    }
  }
}
