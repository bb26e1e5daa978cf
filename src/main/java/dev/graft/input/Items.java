package dev.graft.input;

import dev.graft.graph.Slice;

/** A reusable cursor over the items of a JSON array or the members of an object. */
public final class Items {
  private final JsonTape own = new JsonTape();
  private final Cell value = new Cell();
  private final Slice key = new Slice();
  private JsonTape source = own;
  private boolean inObject;
  private int index;

  /** An entry of the tape in an object; a place in the text in an array. */
  private int next;

  private int end;

  /** Moves before the first item of {@code cell}. Only an ARRAY or OBJECT has any. */
  public Items of(Cell cell) {
    JsonTape tape = cell.tape;
    index = -1;
    next = 0;
    end = 0;
    key.clear();
    inObject = cell.kind() == Cell.Kind.OBJECT;
    if (tape != null && inObject) {
      source = tape;
      next = cell.entry + 1;
      end = tape.after(cell.entry);
    } else if (tape != null && cell.kind() == Cell.Kind.ARRAY) {
      source = tape;
      next = tape.firstItem(cell.entry);
      end = tape.end(cell.entry) - 1;
    }
    return this;
  }

  /** Moves to the next item, null ones included. The last item's cells are then stale. */
  public boolean next() {
    if (next >= end) {
      return false;
    }
    index++;
    if (inObject) {
      source.key(next, key);
      source.show(next, value);
      next = source.after(next);
    } else {
      own.resetLike(source);
      next = own.parseItem(next);
      own.show(0, value);
    }
    return true;
  }

  /** The item's position, from 0. */
  public int index() {
    return index;
  }

  /** The member's key; empty in an array. */
  public Slice key() {
    return key;
  }

  public Cell value() {
    return value;
  }
}
