package dev.graft.input;

import dev.graft.graph.Slice;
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

  private static final int HINTS = 1 << 10;

  private final JsonLexer lexer = new JsonLexer();
  private final TapeWriter writer = new TapeWriter(this, lexer);

  /** By key hash, the entry that last had it. */
  private final int[] hints = new int[HINTS];

  private int[] fields = new int[16 * FIELDS];
  private int size;
  private NullValues nulls = NullValues.NONE;

  /** Parses one value, which becomes entry 0. A line end must follow at {@code end}. */
  void parse(byte[] text, int start, int end, NullValues nullValues) {
    reset(text, end, nullValues);
    writer.whole(start);
  }

  /** Empties this tape, to take items of an array in the other. */
  void resetLike(JsonTape other) {
    reset(other.lexer.text, other.lexer.limit, other.nulls);
  }

  private void reset(byte[] text, int end, NullValues nullValues) {
    lexer.reset(text, end);
    size = 0;
    nulls = nullValues;
  }

  /** Why the value is unfit although it is well formed, or null. */
  @Nullable String flaw() {
    return lexer.flaw;
  }

  int errorAt() {
    return lexer.errorAt;
  }

  /** Adds an entry that is no object's member. */
  int add() {
    return add(-1, 0, 0, 0);
  }

  int add(int object, int keyStart, int keyEnd, int keyHash) {
    int entry = size++;
    int base = entry * FIELDS;
    if (base == fields.length) {
      fields = Arrays.copyOf(fields, 2 * base);
    }
    int[] target = fields;
    target[base + OWNER] = object;
    target[base + KEY_START] = keyStart;
    target[base + KEY_END] = keyEnd;
    target[base + KEY_HASH] = keyHash;
    hints[keyHash & (HINTS - 1)] = entry;
    return entry;
  }

  /** Gives an entry its value, once its members have been added, and returns {@code end}. */
  int set(int entry, int type, int start, int end) {
    int[] target = fields;
    int base = entry * FIELDS;
    target[base + TYPE] = type;
    target[base + START] = start;
    target[base + END] = end;
    target[base + AFTER] = size;
    return end;
  }

  /** The entry of an object's member, or -1. */
  int member(int object, Slice key, int hash) {
    int hint = hints[hash & (HINTS - 1)];
    boolean hit =
        hint < after(object) && fields[hint * FIELDS + OWNER] == object && hasKey(hint, key, hash);
    return hit ? hint : search(object, key, hash);
  }

  private int search(int object, Slice key, int hash) {
    for (int entry = object + 1; entry < after(object); entry = after(entry)) {
      if (hasKey(entry, key, hash)) {
        return entry;
      }
    }
    return -1;
  }

  boolean hasKey(int entry, Slice key, int hash) {
    int start = fields[entry * FIELDS + KEY_START];
    int from = JsonLexer.placeOf(start);
    return keyHash(entry) == hash
        && fields[entry * FIELDS + KEY_END] - from == key.length()
        && JsonKeys.startsWith(lexer.arrayOf(start), from, key);
  }

  /** Where an array's first item starts, or else its closing bracket is. */
  int firstItem(int array) {
    return lexer.skipSpace(fields[array * FIELDS + START] + 1);
  }

  /** Adds the item at that place; returns where the next one or the closing bracket is. */
  int parseItem(int start) {
    return writer.item(start);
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
    byte[] array = lexer.arrayOf(start);
    int from = JsonLexer.placeOf(start);
    if (type >= ARRAY) {
      into.tape = this;
      into.entry = entry;
    } else if (type == NULL || nulls.has(array, from, end(entry))) {
      return into.empty(Cell.Kind.NULL);
    }
    return into.set(KINDS[type], array, from, end(entry));
  }

  Slice key(int entry, Slice into) {
    int start = fields[entry * FIELDS + KEY_START];
    return into.set(
        lexer.arrayOf(start), JsonLexer.placeOf(start), fields[entry * FIELDS + KEY_END]);
  }

  int keyHash(int entry) {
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
