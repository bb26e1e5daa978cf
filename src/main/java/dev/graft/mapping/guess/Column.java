package dev.graft.mapping.guess;

import dev.graft.graph.Bytes;
import dev.graft.graph.Slice;
import dev.graft.graph.Type;
import dev.graft.input.Cell;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What all the values of a CSV column, or at one place in JSON rows, have shown. */
final class Column {
  static final String ITEM = "$item";
  private static final int LONGEST_ID = 400;

  /** The keys that lead here from the row, or from {@link #ITEM}. */
  final List<String> path;

  final Heading heading;
  final ValueSet values;
  final TypeEvidence types = new TypeEvidence();
  final Map<String, Column> members = new LinkedHashMap<>();
  @Nullable Column items;

  /** Whether it has too many keys or levels to tell its members apart. */
  boolean opaque;

  /** A likely null marker without which its values would have a type. */
  @Nullable String spoiledBy;

  long objects;
  long arrays;
  long nulls;
  long scalars;

  /** How many values could be an id: single ones that are not blank. */
  long filled;

  private final @Nullable Trial declared;
  private final Slice id = new Slice();
  private final Bytes scratch = new Bytes(16);
  private int longest;
  private boolean pointZero;
  private boolean digitsOnly = true;

  Column(List<String> path, Heading heading, int slots) {
    this.path = path;
    this.heading = heading;
    values = new ValueSet(slots);
    Type type = heading.graftType();
    declared = type == null || type.equals(Type.STRING) ? null : new Trial(type, null, '\0');
  }

  void add(Cell.Kind kind, Slice text) {
    scalars++;
    if (text.isEmpty()) {
      return;
    }
    if (heading.role() == Heading.Role.UNMARKED) {
      types.offer(kind, text);
    } else if (declared != null) {
      tryDeclared(declared, text);
    }
    if (!trim(text).isEmpty()) {
      filled++;
      longest = Math.max(longest, id.length());
      dropPointZero();
      values.add(ValueSet.hash(id));
    }
  }

  private void tryDeclared(Trial trial, Slice text) {
    if (!heading.list()) {
      trial.offer(text, scratch);
      return;
    }
    for (String item : text.toString().split(Heading.LIST_SEPARATOR, -1)) {
      if (!item.isBlank()) {
        trial.offer(Slice.of(item.strip()), scratch);
      }
    }
  }

  private Slice trim(Slice text) {
    byte[] bytes = text.array();
    int start = text.start();
    int end = text.end();
    while (start < end && (bytes[start] == ' ' || bytes[start] == '\t')) {
      start++;
    }
    while (start < end && (bytes[end - 1] == ' ' || bytes[end - 1] == '\t')) {
      end--;
    }
    return id.set(bytes, start, end);
  }

  /** Data frames write the key 2 as 2.0 in a column that has gaps. */
  private void dropPointZero() {
    byte[] bytes = id.array();
    int at = id.start();
    while (at < id.end() && bytes[at] >= '0' && bytes[at] <= '9') {
      at++;
    }
    int digits = at - id.start();
    boolean plain = digits == 1 || (digits > 1 && digits < 19 && bytes[id.start()] != '0');
    if (plain && id.end() - at == 2 && bytes[at] == '.' && bytes[at + 1] == '0') {
      pointZero = true;
      id.set(bytes, id.start(), at);
    } else {
      digitsOnly &= plain && at == id.end();
    }
  }

  /** What a mapping calls it. */
  String name() {
    return String.join(".", path);
  }

  List<String> words() {
    return Naming.words(heading.name());
  }

  boolean declaredTypeHolds() {
    return declared == null || declared.holds();
  }

  boolean isScalar() {
    return objects == 0 && arrays == 0;
  }

  /** The items, if every value is an array. */
  @Nullable Column onlyItems() {
    return objects == 0 && scalars == 0 && !opaque ? items : null;
  }

  boolean isRecord() {
    return arrays == 0 && scalars == 0 && !opaque && !members.isEmpty();
  }

  boolean mayHoldIds() {
    return fitsInId() && (digitsOnly || !types.isMeasure());
  }

  boolean fitsInId() {
    return isScalar() && filled > 0 && longest <= LONGEST_ID;
  }

  boolean holdsWholeNumbers() {
    return digitsOnly || types.isInt();
  }

  /** Whether its values are ids only after a cast to int. */
  boolean needsCast() {
    return pointZero && digitsOnly && filled == scalars;
  }

  /** Whether {@link #values} are exactly the ids that a run makes of it. */
  boolean isKnownExactly() {
    return values.isWhole() && (!pointZero || needsCast());
  }
}
