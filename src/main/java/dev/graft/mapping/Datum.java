package dev.graft.mapping;

import dev.graft.graph.Json;
import dev.graft.graph.Rejection;
import dev.graft.graph.Slice;
import dev.graft.graph.Values;
import dev.graft.input.Cell;
import dev.graft.input.Cell.Kind;
import dev.graft.input.EmbeddedJson;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A reusable view of one value before it has a type, wherever it came from. */
final class Datum {
  /** For the input to fill; {@link #take} then makes it this value. */
  final Cell cell = new Cell();

  final Slice text = cell.text();
  Kind kind = Kind.ABSENT;

  /** Whether a text was a JSON string, and so is not itself to be read as JSON. */
  boolean fromJson;

  /** Where an array or an object lies. */
  Cell container = cell;

  /** The result of an expression, unless that was text. */
  @Nullable Object computed;

  private @Nullable EmbeddedJson embedded;

  boolean hasValue() {
    return kind != Kind.NULL && kind != Kind.ABSENT;
  }

  boolean isContainer() {
    return kind == Kind.ARRAY || kind == Kind.OBJECT;
  }

  /** Becomes a value of a JSON document. */
  Datum take(Cell json) {
    kind = json.kind();
    fromJson = true;
    if (json != cell) {
      text.set(json.text());
    }
    if (isContainer()) {
      container = json;
    }
    return this;
  }

  Datum set(Kind newKind, Slice newText) {
    kind = newKind;
    fromJson = false;
    text.set(newText);
    return this;
  }

  /** Becomes the value that the text spells, or stays as it is and returns false. */
  boolean takeJson(Slice json) {
    if (embedded == null) {
      embedded = new EmbeddedJson();
    }
    boolean sound = embedded.parse(json, cell);
    if (sound) {
      take(cell);
    }
    return sound;
  }

  Datum takeComputed(@Nullable Object value) {
    computed = value instanceof String ? null : value;
    if (value == null) {
      kind = Kind.NULL;
    } else if (value instanceof List || value instanceof Json) {
      if (!takeJson(Slice.of(Values.text(value)))) {
        throw Rejection.badValue("the value is nested too deeply");
      }
    } else {
      Kind scalar = value instanceof Number ? Kind.NUMBER : Kind.TEXT;
      set(value instanceof Boolean ? Kind.BOOL : scalar, Slice.of(Values.text(value)));
    }
    return this;
  }

  /** Drops the spaces and tabs around a text. */
  static void trim(Slice text) {
    byte[] array = text.array();
    int start = text.start();
    int end = text.end();
    while (start < end && isBlank(array[start])) {
      start++;
    }
    while (end > start && isBlank(array[end - 1])) {
      end--;
    }
    if (end - start != text.length()) {
      text.set(array, start, end);
    }
  }

  /** Whether {@link #trim} would change a text that is not empty. */
  static boolean hasBlankEnd(Slice text) {
    return isBlank(text.array()[text.start()]) || isBlank(text.array()[text.end() - 1]);
  }

  private static boolean isBlank(byte character) {
    return character == ' ' || character == '\t';
  }
}
