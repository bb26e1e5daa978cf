package dev.graft.mapping;

import dev.graft.graph.Bytes;
import dev.graft.graph.Limits;
import dev.graft.graph.Rejection;
import dev.graft.graph.Slice;
import dev.graft.graph.Texts;
import dev.graft.graph.Type;
import dev.graft.graph.ValueType;
import dev.graft.graph.Values;
import dev.graft.input.Cell;
import dev.graft.input.Row;
import org.jspecify.annotations.Nullable;

/** Reads an id or an endpoint of the current row. For one thread. */
final class IdReader {
  private static final int SAFE_DIGITS = 18;

  private final IdSpec spec;
  private final ValueReader[] parts;
  private final boolean composite;
  private final boolean trims;
  private final int mostBytes;

  /** Set where ids are numbers. */
  private final @Nullable Converter numbers;

  private final Bytes buffer = new Bytes();
  private final Datum joined = new Datum();
  private int lastPart;

  /** The CSV column that is the whole id, as in most imports; else -1. */
  private final int plainColumn;

  private final Cell cell = new Cell();
  private final Slice cellText = cell.text();

  IdReader(IdSpec spec, Type type, ValueReaders readers) {
    this.spec = spec;
    Source source = readers.context.binding.source;
    trims = source.options().trim();
    composite = spec.composite();
    parts = new ValueReader[spec.parts().size()];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = readers.of(spec.parts().get(i), trims);
    }
    boolean isInt = type.base() == ValueType.INT;
    mostBytes =
        isInt || type.size() == 0 ? Limits.ID_BYTES : Math.min(type.size(), Limits.ID_BYTES);
    numbers = isInt ? readers.intConverter() : null;
    plainColumn = composite ? -1 : parts[0].plainColumn();
  }

  /** The id, until the next call; null if it is missing. */
  @Nullable Slice read(Row row) {
    if (plainColumn >= 0) {
      row.cell(plainColumn, cell);
      if (standsAsItIs(cellText)) {
        return cellText;
      }
    }
    return readAny();
  }

  private boolean standsAsItIs(Slice id) {
    if (id.isEmpty() || id.length() > mostBytes) {
      return false;
    }
    return numbers == null ? !Datum.hasBlankEnd(id) : isPlainNumber(id);
  }

  private @Nullable Slice readAny() {
    try {
      Datum id = composite ? join() : part(0);
      if (id == null) {
        return null;
      }
      if (id.text.length() > mostBytes) {
        throw tooLong(id.text.toString(), mostBytes);
      }
      return numbers == null || isPlainNumber(id.text) ? id.text : number(numbers, id);
    } catch (Rejection rejection) {
      throw rejection.about(subject());
    }
  }

  private @Nullable Datum part(int index) {
    Datum part = parts[index].read();
    if (!part.hasValue()) {
      return null;
    }
    if (part.isContainer()) {
      throw notOneValue(part);
    }
    if (!trims) {
      return part;
    }
    Datum.trim(part.text);
    return part.text.isEmpty() ? null : part;
  }

  private @Nullable Datum join() {
    buffer.clear();
    for (int i = 0; i < parts.length; i++) {
      lastPart = i;
      Datum part = part(i);
      if (part == null) {
        return null;
      }
      if (i > 0) {
        buffer.putByte(':');
      }
      putEscaped(part.text);
      joined.kind = part.kind;
    }
    joined.text.set(buffer);
    return joined;
  }

  private void putEscaped(Slice part) {
    byte[] array = part.array();
    int done = part.start();
    for (int at = done; at < part.end(); at++) {
      if (array[at] == ':' || array[at] == '\\') {
        buffer.put(array, done, at).putByte('\\');
        done = at;
      }
    }
    buffer.put(array, done, part.end());
  }

  /** Whether the text is already the one spelling of an int. */
  private static boolean isPlainNumber(Slice id) {
    byte[] array = id.array();
    int first = id.length() > 1 && array[id.start()] == '-' ? id.start() + 1 : id.start();
    for (int at = first; at < id.end(); at++) {
      if (array[at] < '0' || array[at] > '9') {
        return false;
      }
    }
    return !id.isEmpty()
        && id.end() - first <= SAFE_DIGITS
        && (array[first] != '0' || id.length() == 1);
  }

  private static @Nullable Slice number(Converter numbers, Datum id) {
    try {
      Object number = numbers.read(id, new Bytes());
      return number == null ? null : Slice.of(Values.text(number));
    } catch (Rejection rejection) {
      String written = id.text.toString();
      throw Rejection.badValue(
          Texts.quote(written)
              + " is not a whole number of 64 bits, as an id must be in a graph with idType: int"
              + (written.matches("-?\\d+[.,]\\d{3}") ? "; decimalMark says what its mark is" : ""));
    }
  }

  static Rejection tooLong(String id, int mostBytes) {
    String limit = mostBytes == Limits.ID_BYTES ? "4 KiB" : "the " + mostBytes + " bytes of idType";
    return Rejection.badValue(
        "the id " + Texts.quote(id) + " is over " + limit + "; use a shorter value, or its hash");
  }

  private static Rejection notOneValue(Datum part) {
    return Rejection.badValue(
        Texts.quote(part.text.toString())
            + " is an array or an object; name a value inside it, or walk it with 'each'");
  }

  /** The reject for a row in which {@link #read} has just found no id. */
  Rejection missing() {
    return RuleMapper.missing(subject());
  }

  private String subject() {
    return spec.parts().get(lastPart).subject() + " (" + spec.setting().key() + ")";
  }
}
