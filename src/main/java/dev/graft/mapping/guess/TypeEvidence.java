package dev.graft.mapping.guess;

import dev.graft.graph.Bytes;
import dev.graft.graph.Slice;
import dev.graft.graph.Texts;
import dev.graft.graph.ValueType;
import dev.graft.input.Cell;
import org.jspecify.annotations.Nullable;

/** Narrows down the types that hold for all the single values of a column. */
final class TypeEvidence {
  private static final int LONGEST_TYPED = 100;
  private static final double MOSTLY = 0.75;

  final NumberEvidence numbers = new NumberEvidence();
  private final MomentEvidence moments = new MomentEvidence();
  private final Trial bool = new Trial(ValueType.BOOL);
  private final Bytes scratch = new Bytes(16);
  private Cell.Kind kind = Cell.Kind.ABSENT;
  private boolean onlyText;
  private boolean sawDigit;
  private boolean sawYes;
  private boolean sawNo;
  private boolean sawWord;
  private long values;
  private long lists;
  private long numerals;
  private @Nullable String firstOther;

  void offer(Cell.Kind valueKind, Slice value) {
    onlyText |= (kind != Cell.Kind.ABSENT && kind != valueKind) || value.length() > LONGEST_TYPED;
    kind = valueKind;
    values++;
    lists += looksLikeList(value) ? 1 : 0;
    if (onlyText) {
      return;
    }
    if (looksLikeNumber(value)) {
      numerals++;
    } else if (firstOther == null) {
      firstOther = value.toString();
    }
    numbers.offer(value, kind == Cell.Kind.NUMBER, scratch);
    moments.offer(value, scratch);
    bool.offer(value, scratch);
    int first = Character.toLowerCase(value.array()[value.start()] & 0xFF);
    sawDigit |= first == '0' || first == '1';
    sawYes |= first == 'y' || first == 't';
    sawNo |= first == 'n' || first == 'f';
    sawWord |= value.length() > 2;
  }

  private static boolean looksLikeNumber(Slice value) {
    byte[] bytes = value.array();
    for (int at = value.start(); at < value.end(); at++) {
      boolean sign = bytes[at] == '-' && at == value.start() && value.length() > 1;
      if (!sign && bytes[at] != '.' && bytes[at] != ',' && (bytes[at] < '0' || bytes[at] > '9')) {
        return false;
      }
    }
    return true;
  }

  /** A semicolon with no space after it, which prose does not have. */
  private static boolean looksLikeList(Slice value) {
    for (int at = value.start() + 1; at < value.end() - 1; at++) {
      if (value.array()[at] == ';') {
        return value.array()[at + 1] != ' ';
      }
    }
    return false;
  }

  boolean isInt() {
    return kind != Cell.Kind.ABSENT && !onlyText && numbers.isInt();
  }

  /** Whether the values are measures, moments or truths, which nobody uses as ids. */
  boolean isMeasure() {
    return !onlyText && (numbers.isFractional() || moments.typing() != null || isBool());
  }

  private boolean isBool() {
    return bool.holds() && !sawDigit && (sawWord || (sawYes && sawNo));
  }

  Typing typing(DecimalMarks marks) {
    if (lists > values / 5) {
      return Typing.text("lists? Write list<string> to split them at ';'");
    }
    if (kind == Cell.Kind.ABSENT || onlyText) {
      return Typing.STRING;
    }
    // JSON has numbers and truths of its own, so what it puts in quotes is meant as text.
    boolean quoted = marks.json() && kind == Cell.Kind.TEXT;
    if (!quoted && isBool()) {
      return Typing.of("bool");
    }
    Typing typing = quoted ? null : numbers.typing(marks);
    typing = typing == null && kind == Cell.Kind.TEXT ? moments.typing() : typing;
    if (typing == null && !quoted && firstOther != null && numerals >= MOSTLY * values) {
      return Typing.text(
          "mostly numbers, but text because of values such as " + Texts.quote(firstOther));
    }
    return typing == null ? Typing.STRING : typing;
  }
}
