package dev.graft.input;

import dev.graft.graph.Slice;
import org.jspecify.annotations.Nullable;

/** A reusable view of one value in a row. */
public final class Cell {
  /** What a cell holds. A text that {@code nullValues} lists is NULL. */
  public enum Kind {
    ABSENT,
    NULL,
    TEXT,
    NUMBER,
    BOOL,
    ARRAY,
    OBJECT
  }

  private final Slice text = new Slice();
  private Kind kind = Kind.ABSENT;

  /** Where an array or object was parsed. */
  @Nullable JsonTape tape;

  int entry;

  public Kind kind() {
    return kind;
  }

  /** Whether it is neither ABSENT nor NULL. */
  public boolean hasValue() {
    return kind != Kind.ABSENT && kind != Kind.NULL;
  }

  /**
   * Valid UTF-8: a text without its quotes and escapes, or any other value as it was written; empty
   * if there is no value. The caller may move this view, but not change the bytes.
   */
  public Slice text() {
    return text;
  }

  /**
   * Points {@code into}, which may be this cell, at a value inside this one, and returns it. A path
   * that leads nowhere gives ABSENT, and one that meets a null on its way gives NULL.
   */
  public Cell get(JsonPath path, Cell into) {
    JsonTape source = tape;
    if (source == null || (kind != Kind.OBJECT && kind != Kind.ARRAY)) {
      return into.absent();
    }
    return path.find(source, entry, into);
  }

  Cell absent() {
    return empty(Kind.ABSENT);
  }

  Cell empty(Kind newKind) {
    kind = newKind;
    text.clear();
    return this;
  }

  Cell set(Kind newKind, byte[] array, int start, int end) {
    kind = newKind;
    text.set(array, start, end);
    return this;
  }
}
