package dev.graft.mapping;

import dev.graft.expr.Evaluator;
import dev.graft.graph.Bytes;
import dev.graft.graph.Slice;
import dev.graft.input.Cell.Kind;
import dev.graft.input.JsonPath;
import org.jspecify.annotations.Nullable;

/** Fetches one value of the current row. For one thread. */
abstract class ValueReader {
  final Datum datum = new Datum();

  /** The value, until the next call. The caller may move its text, but not change the bytes. */
  abstract Datum read();

  /** The CSV column whose cell is this value just as it stands, or -1. */
  int plainColumn() {
    return -1;
  }

  /** A cell of a CSV row. */
  static final class CsvCell extends ValueReader {
    private final RowContext context;
    private final int column;
    private final boolean unguard;

    CsvCell(RowContext context, int column) {
      this.context = context;
      this.column = column;
      unguard = context.binding.source.unguard;
    }

    @Override
    int plainColumn() {
      return unguard ? -1 : column;
    }

    @Override
    Datum read() {
      datum.kind = context.row().cell(column, datum.cell).kind();
      Slice text = datum.text;
      if (unguard && !text.isEmpty() && text.array()[text.start()] == '\'') {
        text.skip(1);
      }
      return datum;
    }
  }

  /** A value in a JSON row. */
  static final class JsonValue extends ValueReader {
    private final RowContext context;
    private final JsonPath path;

    JsonValue(RowContext context, JsonPath path) {
      this.context = context;
      this.path = path;
    }

    @Override
    Datum read() {
      return datum.take(context.object.get(path, datum.cell));
    }
  }

  /** {@code $item}. */
  static final class Item extends ValueReader {
    private final Datum item;

    Item(ItemCursor each) {
      item = each.item;
    }

    @Override
    Datum read() {
      datum.set(item.kind, item.text);
      datum.fromJson = item.fromJson;
      datum.container = item.container;
      return datum;
    }
  }

  /** A path into {@code $item}. */
  static final class ItemPart extends ValueReader {
    private final Datum item;
    private final JsonPath path;
    private @Nullable KeyWatch watch;

    ItemPart(RowContext context, ItemCursor each, String path) {
      item = each.item;
      this.path = JsonPath.of(path);
      watch = new KeyWatch(context, "$item.", path);
    }

    @Override
    Datum read() {
      if (!item.isContainer()) {
        datum.kind = Kind.ABSENT;
        return datum;
      }
      if (watch != null && watch.finds(item.container)) {
        watch = null;
      }
      return datum.take(item.container.get(path, datum.cell));
    }
  }

  /** {@code $key}. */
  static final class Key extends ValueReader {
    private final ItemCursor each;

    Key(ItemCursor each) {
      this.each = each;
    }

    @Override
    Datum read() {
      Slice key = each.key();
      if (key == null) {
        return datum.set(Kind.NUMBER, Slice.of(Integer.toString(each.index())));
      }
      datum.set(Kind.TEXT, key).fromJson = true;
      return datum;
    }
  }

  /** {@code $line}. */
  static final class Line extends ValueReader {
    private final RowContext context;

    Line(RowContext context) {
      this.context = context;
    }

    @Override
    Datum read() {
      return datum.set(Kind.NUMBER, Slice.of(Long.toString(context.row().line())));
    }
  }

  /** A constant, or {@code $file}. */
  static final class Fixed extends ValueReader {
    private final Datum value;

    Fixed(Datum value) {
      this.value = value;
      datum.container = value.container;
    }

    @Override
    Datum read() {
      return datum.set(value.kind, value.text);
    }
  }

  /** A template: null, or not supplied, if a part is. */
  static final class Joined extends ValueReader {
    private final byte[][] texts;
    private final ValueReader[] parts;
    private final boolean trims;
    private final Bytes joined = new Bytes();

    /**
     * Makes a template.
     *
     * @param trims whether each part is trimmed, and is null if nothing is left
     */
    Joined(byte[][] texts, ValueReader[] parts, boolean trims) {
      this.texts = texts;
      this.parts = parts;
      this.trims = trims;
    }

    @Override
    Datum read() {
      joined.clear().put(texts[0]);
      for (int i = 0; i < parts.length; i++) {
        Datum part = parts[i].read();
        if (!part.hasValue()) {
          datum.kind = part.kind;
          return datum;
        }
        if (trims) {
          Datum.trim(part.text);
          if (part.text.isEmpty()) {
            datum.kind = Kind.NULL;
            return datum;
          }
        }
        joined.put(part.text).put(texts[i + 1]);
      }
      datum.kind = Kind.TEXT;
      datum.text.set(joined);
      return datum;
    }
  }

  /** An expression. */
  static final class Computed extends ValueReader {
    private final RowContext context;
    private final Evaluator<RowContext> expression;

    Computed(RowContext context, Evaluator<RowContext> expression) {
      this.context = context;
      this.expression = expression;
    }

    @Override
    Datum read() {
      return datum.takeComputed(expression.evaluate(context));
    }
  }
}
