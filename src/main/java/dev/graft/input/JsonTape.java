package dev.graft.input;

import dev.graft.graph.Limits;
import dev.graft.graph.Slice;
import dev.graft.graph.Texts;
import dev.graft.graph.Words;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One JSON value, checked and indexed in place. An object's members follow its entry. An array's
 * items are checked but not kept, and are parsed again when asked for, so that a long array takes
 * no memory.
 */
final class JsonTape {
  static final int NULL = 0;
  static final int STRING = 1;
  static final int NUMBER = 2;
  static final int BOOL = 3;
  static final int ARRAY = 4;
  static final int OBJECT = 5;

  private static final Cell.Kind[] KINDS = {
    Cell.Kind.NULL,
    Cell.Kind.TEXT,
    Cell.Kind.NUMBER,
    Cell.Kind.BOOL,
    Cell.Kind.ARRAY,
    Cell.Kind.OBJECT
  };

  // The fields of an entry. A negative start is as in JsonLexer.
  private static final int TYPE = 0;
  private static final int START = 1;
  private static final int END = 2;
  private static final int AFTER = 3;
  private static final int OWNER = 4;
  private static final int KEY_START = 5;
  private static final int KEY_END = 6;
  private static final int KEY_HASH = 7;
  private static final int FIELDS = 8;

  private static final int MOST_ENTRIES = 1 << 20;
  private static final int FEW_MEMBERS = 12;
  private static final int HINTS = 1 << 10;
  private static final long MIX = 0x9E3779B97F4A7C15L;

  /** Differs by process, so that no file can be made of keys that collide. */
  private static final long SEED = System.nanoTime() * MIX;

  private final JsonLexer lexer = new JsonLexer();
  private final Slice oneKey = new Slice();
  private final Slice otherKey = new Slice();

  /** By key hash, the entry that last had it. */
  private final int[] hints = new int[HINTS];

  private int[] seen = {};
  private int[] fields = new int[16 * FIELDS];
  private int size;

  /** False while items of an array that has been checked are parsed again. */
  private boolean checking;

  private NullValues nulls = NullValues.NONE;

  /** Parses one value, which becomes entry 0. A line end must follow at {@code end}. */
  void parse(byte[] text, int start, int end, NullValues nullValues) {
    lexer.reset(text, end);
    size = 0;
    nulls = nullValues;
    checking = true;
    int at = lexer.skipSpace(value(lexer.skipSpace(start), 1));
    if (at < end) {
      throw lexer.expected("nothing more", at);
    }
  }

  /** Empties this tape, to take items of an array in the other. */
  void resetLike(JsonTape other) {
    lexer.reset(other.lexer.text, other.lexer.limit);
    size = 0;
    nulls = other.nulls;
  }

  /** Why the value is unfit although it is well formed, or null. */
  @Nullable String flaw() {
    return lexer.flaw;
  }

  int errorAt() {
    return lexer.errorAt;
  }

  private int value(int start, int depth) {
    int entry = add();
    int first = lexer.text[start];
    if (first == '"') {
      int end = lexer.string(start);
      set(entry, STRING, lexer.stringStart, lexer.stringEnd);
      return end;
    }
    if (first > '9' && depth > Limits.JSON_DEPTH && (first == '{' || first == '[')) {
      throw Malformed.deepJson();
    }
    return switch (first) {
      case '{' -> set(entry, OBJECT, start, object(entry, start, depth));
      case '[' -> set(entry, ARRAY, start, array(start, depth));
      case 't' -> set(entry, BOOL, start, lexer.literal(start, "true"));
      case 'f' -> set(entry, BOOL, start, lexer.literal(start, "false"));
      case 'n' -> set(entry, NULL, start, lexer.literal(start, "null"));
      default -> set(entry, NUMBER, start, lexer.number(start));
    };
  }

  private int add() {
    if (size * FIELDS == fields.length) {
      grow();
    }
    fields[size * FIELDS + OWNER] = -1;
    return size++;
  }

  private void grow() {
    if (size >= MOST_ENTRIES && checking) {
      throw Malformed.limit(
          "a row has more than the limit of "
              + Texts.grouped(MOST_ENTRIES)
              + " keys; split it, or point `root` at the array of rows");
    }
    fields = Arrays.copyOf(fields, 2 * fields.length);
  }

  private int set(int entry, int type, int start, int end) {
    int base = entry * FIELDS;
    fields[base + TYPE] = type;
    fields[base + START] = start;
    fields[base + END] = end;
    fields[base + AFTER] = size;
    return end;
  }

  private int object(int entry, int start, int depth) {
    byte[] text = lexer.text;
    int at = lexer.skipSpace(start + 1);
    if (text[at] == '}') {
      return at + 1;
    }
    for (int members = 1; ; members++) {
      at = lexer.skipSpace(member(entry, at, depth));
      if (text[at] == '}') {
        checkKeys(entry, members);
        return at + 1;
      }
      if (text[at] != ',') {
        throw lexer.expected("',' or '}'", at);
      }
      at = lexer.skipSpace(at + 1);
    }
  }

  private int member(int owner, int start, int depth) {
    if (lexer.text[start] != '"') {
      throw lexer.expected("a key in double quotes", start);
    }
    int colon = lexer.skipSpace(lexer.string(start));
    if (lexer.text[colon] != ':') {
      throw lexer.expected("':'", colon);
    }
    int keyStart = lexer.stringStart;
    int keyEnd = lexer.stringEnd;
    int hash = hash(arrayOf(keyStart), placeOf(keyStart), keyEnd);
    int entry = size;
    int end = value(lexer.skipSpace(colon + 1), depth + 1);
    int base = entry * FIELDS;
    fields[base + OWNER] = owner;
    fields[base + KEY_START] = keyStart;
    fields[base + KEY_END] = keyEnd;
    fields[base + KEY_HASH] = hash;
    hints[hash & (HINTS - 1)] = entry;
    return end;
  }

  private int array(int start, int depth) {
    int mark = size;
    int at = lexer.skipSpace(start + 1);
    if (lexer.text[at] == ']') {
      return at + 1;
    }
    while (true) {
      at = lexer.skipSpace(value(at, depth + 1));
      size = mark;
      if (lexer.text[at] == ']') {
        return at + 1;
      }
      if (lexer.text[at] != ',') {
        throw lexer.expected("',' or ']'", at);
      }
      at = lexer.skipSpace(at + 1);
    }
  }

  /** Hashes a key that has a word of room after it. */
  static int hash(byte[] text, int start, int end) {
    long hash = SEED + (end - start);
    int at = start;
    for (; end - at >= Long.BYTES; at += Long.BYTES) {
      hash = (hash ^ Words.getLong(text, at)) * MIX;
      hash ^= hash >>> 29;
    }
    hash = (hash ^ (Words.getLong(text, at) & ((1L << (8 * (end - at))) - 1))) * MIX;
    return (int) (((hash ^ (hash >>> 32)) * MIX) >>> 32);
  }

  /** Notes a key that the object just parsed has twice. */
  private void checkKeys(int object, int members) {
    if (members > FEW_MEMBERS) {
      checkManyKeys(object, members);
      return;
    }
    long hashes = 0;
    for (int entry = object + 1; entry < size; entry = after(entry)) {
      long bit = 1L << keyHash(entry);
      if ((hashes & bit) != 0) {
        for (int earlier = object + 1; earlier < entry; earlier = after(earlier)) {
          repeats(entry, earlier);
        }
      }
      hashes |= bit;
    }
  }

  private void checkManyKeys(int object, int members) {
    int slots = Integer.highestOneBit(members) * 4;
    if (seen.length < slots) {
      seen = new int[slots];
    }
    Arrays.fill(seen, 0, slots, 0);
    for (int entry = object + 1; entry < size; entry = after(entry)) {
      int slot = keyHash(entry) & (slots - 1);
      for (; seen[slot] != 0; slot = (slot + 1) & (slots - 1)) {
        if (repeats(entry, seen[slot])) {
          return;
        }
      }
      seen[slot] = entry;
    }
  }

  private boolean repeats(int entry, int earlier) {
    boolean same =
        keyHash(entry) == keyHash(earlier) && key(entry, oneKey).sameBytes(key(earlier, otherKey));
    if (same && lexer.flaw == null) {
      lexer.flaw = "the key " + Texts.quote(oneKey.toString()) + " twice; keep one of them";
    }
    return same;
  }

  /** The entry of an object's member, or -1. */
  int member(int object, Slice key, int hash) {
    int end = after(object);
    int hint = hints[hash & (HINTS - 1)];
    if (hint < end && fields[hint * FIELDS + OWNER] == object && hasKey(hint, key, hash)) {
      return hint;
    }
    for (int entry = object + 1; entry < end; entry = after(entry)) {
      if (hasKey(entry, key, hash)) {
        return entry;
      }
    }
    return -1;
  }

  private boolean hasKey(int entry, Slice key, int hash) {
    return keyHash(entry) == hash && key(entry, oneKey).sameBytes(key);
  }

  /** Where an array's first item starts, or else its closing bracket is. */
  int firstItem(int array) {
    return lexer.skipSpace(fields[array * FIELDS + START] + 1);
  }

  /** Adds the item at that place; returns where the next one or the closing bracket is. */
  int parseItem(int start) {
    checking = false;
    int at = lexer.skipSpace(value(start, 1));
    return lexer.text[at] == ',' ? lexer.skipSpace(at + 1) : at;
  }

  /** Adds an array's item and returns its entry, or -1 if the array is shorter. */
  int item(int array, int position) {
    int entry = size;
    int unescaped = lexer.unescaped.size();
    int at = firstItem(array);
    for (int i = 0; at < end(array) - 1; i++) {
      at = parseItem(at);
      if (i == position) {
        return entry;
      }
      size = entry;
      lexer.unescaped.setSize(unescaped);
    }
    return -1;
  }

  Cell show(int entry, Cell into) {
    int type = type(entry);
    int start = fields[entry * FIELDS + START];
    byte[] array = arrayOf(start);
    if (type >= ARRAY) {
      into.tape = this;
      into.entry = entry;
    } else if (type == NULL || nulls.has(array, placeOf(start), end(entry))) {
      return into.empty(Cell.Kind.NULL);
    }
    return into.set(KINDS[type], array, placeOf(start), end(entry));
  }

  Slice key(int entry, Slice into) {
    int start = fields[entry * FIELDS + KEY_START];
    return into.set(arrayOf(start), placeOf(start), fields[entry * FIELDS + KEY_END]);
  }

  private byte[] arrayOf(int start) {
    return start >= 0 ? lexer.text : lexer.unescaped.array();
  }

  private static int placeOf(int start) {
    return start >= 0 ? start : ~start;
  }

  private int keyHash(int entry) {
    return fields[entry * FIELDS + KEY_HASH];
  }

  int type(int entry) {
    return fields[entry * FIELDS + TYPE];
  }

  int end(int entry) {
    return fields[entry * FIELDS + END];
  }

  /** The entry that follows this one and all its members. */
  int after(int entry) {
    return fields[entry * FIELDS + AFTER];
  }

  int size() {
    return size;
  }

  void truncate(int newSize) {
    size = newSize;
  }
}
