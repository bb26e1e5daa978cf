package dev.graft.mapping;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.graph.Slice;
import dev.graft.input.Cell.Kind;
import dev.graft.input.Items;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Walks the items of a value: of a JSON array or object, or the pieces of a text. */
final class ItemCursor {
  private static final String DEFAULT_SPLIT = ";";

  /** The current item. In JSON it may be null; pieces of text are trimmed and never empty. */
  final Datum item = new Datum();

  private final byte[] separator;
  private final boolean findsJson;
  private final Datum embedded = new Datum();
  private final Slice rest = new Slice();
  private final Slice piece = new Slice();
  private @Nullable Items json;
  private Kind walking = Kind.TEXT;
  private int index;

  /** Without a separator of its own, it also knows a JSON array or object written as text. */
  ItemCursor(@Nullable String split) {
    separator = (split == null ? DEFAULT_SPLIT : split).getBytes(UTF_8);
    findsJson = split == null;
  }

  /**
   * Moves before the first item.
   *
   * @param objects whether a JSON object in a text counts as one
   */
  void open(Datum whole, boolean objects) {
    boolean inText = !whole.isContainer() && findsJson && holdsJson(whole.text, objects);
    Datum source = inText ? embedded : whole;
    index = -1;
    if (source.isContainer()) {
      walking = source.kind;
      json = (json == null ? new Items() : json).of(source.container);
    } else {
      walking = Kind.TEXT;
      rest.set(whole.text);
    }
  }

  private boolean holdsJson(Slice text, boolean objects) {
    Datum.trim(rest.set(text));
    int first = rest.isEmpty() ? 0 : rest.array()[rest.start()];
    return (first == '[' || (objects && first == '{')) && embedded.takeJson(rest);
  }

  boolean next() {
    index++;
    Items items = json;
    if (items == null || walking == Kind.TEXT) {
      return nextPiece();
    }
    boolean more = items.next();
    if (more) {
      item.take(items.value());
    }
    return more;
  }

  private boolean nextPiece() {
    while (!rest.isEmpty()) {
      int end = separatorAt();
      Datum.trim(piece.set(rest.array(), rest.start(), end));
      rest.skip(end - rest.start() + separator.length);
      if (!piece.isEmpty()) {
        item.set(Kind.TEXT, piece);
        return true;
      }
    }
    return false;
  }

  private int separatorAt() {
    byte[] array = rest.array();
    int length = separator.length;
    for (int at = rest.start(); at <= rest.end() - length; at++) {
      if (array[at] == separator[0]
          && Arrays.equals(array, at, at + length, separator, 0, length)) {
        return at;
      }
    }
    return rest.end();
  }

  /** The item's position, from 0. */
  int index() {
    return index;
  }

  /** The item's key, or null if it is not in an object. */
  @Nullable Slice key() {
    return json != null && walking == Kind.OBJECT ? json.key() : null;
  }
}
