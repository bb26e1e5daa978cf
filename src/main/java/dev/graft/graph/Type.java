package dev.graft.graph;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/**
 * A type as a mapping or a schema declares it.
 *
 * @param size the bits of an int, the most bytes of a fixed string, else 0
 * @param item the type of a list's items, else null
 */
public record Type(ValueType base, int size, @Nullable Type item) {
  public static final Type STRING = of(ValueType.STRING);
  public static final Type INT = of(ValueType.INT);

  /** One spelling of each type, for suggestions. */
  public static final List<String> NAMES =
      List.of(
          "string",
          "int",
          "int64",
          "int32",
          "int16",
          "int8",
          "double",
          "float",
          "decimal",
          "bool",
          "date",
          "time",
          "datetime",
          "timestamp",
          "json",
          "list<string>",
          "fixed_string(32)");

  private static final int DEEPEST_LIST = 16;

  /** The widest type with that base; a list of this kind takes items of any type. */
  public static Type of(ValueType base) {
    return new Type(base, base == ValueType.INT ? Long.SIZE : 0, null);
  }

  public static Type fixedString(int bytes) {
    return new Type(ValueType.STRING, bytes, null);
  }

  public static Type listOf(Type item) {
    return new Type(ValueType.LIST, 0, item);
  }

  /** The type of that name, or null if there is none. */
  public static @Nullable Type parse(String name) {
    return parse(name.replace(" ", "").toLowerCase(Locale.ROOT), 0);
  }

  private static @Nullable Type parse(String name, int depth) {
    if (name.startsWith("list<") && name.endsWith(">")) {
      if (depth == DEEPEST_LIST) {
        return null;
      }
      Type item = parse(name.substring("list<".length(), name.length() - 1), depth + 1);
      return item == null ? null : listOf(item);
    }
    if (name.startsWith("fixed_string") && name.matches("fixed_string\\([1-9][0-9]{0,7}\\)")) {
      return fixedString(Integer.parseInt(name, "fixed_string(".length(), name.length() - 1, 10));
    }
    return switch (name) {
      case "int64", "int32", "int16", "int8" ->
          new Type(ValueType.INT, Integer.parseInt(name.substring("int".length())), null);
      default -> NAMES.contains(name) ? of(ValueType.valueOf(name.toUpperCase(Locale.ROOT))) : null;
    };
  }

  /** Whether an int of this width can hold the number. */
  public boolean holds(long number) {
    int unused = Long.SIZE - size;
    return number << unused >> unused == number;
  }

  /**
   * The value as this type holds it. Numbers widen, and a fixed string is cut; nothing is parsed.
   *
   * @param cuts counts the strings that were cut
   * @throws Rejection if the value does not fit
   */
  public Object fit(Object value, LongAdder cuts) {
    ValueType given = ValueType.of(value);
    if (given == base) {
      return switch (base) {
        case INT -> fitInt((Long) value);
        case STRING -> cut((String) value, cuts);
        case LIST -> fitItems((List<?>) value, cuts);
        default -> value;
      };
    }
    if (value instanceof Number number && base.isNumber() && base != ValueType.INT) {
      return widen(number);
    }
    if (base == ValueType.JSON) {
      return Json.parse(JsonText.of(value));
    }
    throw misfit(value);
  }

  private Long fitInt(Long number) {
    if (!holds(number)) {
      throw Rejection.badValue(number + " is out of range for " + this + "; use a wider type");
    }
    return number;
  }

  private Object widen(Number number) {
    if (base == ValueType.DECIMAL) {
      return Values.exact(number).stripTrailingZeros();
    }
    String digits = Values.text(number);
    Number rounded =
        base == ValueType.FLOAT ? (Number) Float.valueOf(digits) : (Number) Double.valueOf(digits);
    if (Double.isInfinite(rounded.doubleValue())) {
      throw misfit(number);
    }
    return rounded;
  }

  private String cut(String text, LongAdder cuts) {
    if (size == 0) {
      return text;
    }
    byte[] utf8 = text.getBytes(UTF_8);
    int kept = keptBytes(utf8, 0, utf8.length);
    if (kept == utf8.length) {
      return text;
    }
    cuts.increment();
    return new String(utf8, 0, kept, UTF_8);
  }

  /** The warning of a run or script in which fixed strings were cut. */
  public static String cutWarning(long cuts) {
    return Texts.count(cuts, "value")
        + " did not fit a fixed_string and "
        + (cuts == 1 ? "was" : "were")
        + " cut short";
  }

  /** How many bytes of the text this string type keeps: never a part of a character. */
  public int keptBytes(byte[] utf8, int start, int end) {
    if (size == 0 || end - start <= size) {
      return end - start;
    }
    int kept = size;
    while (kept > 0 && (utf8[start + kept] & 0xC0) == 0x80) {
      kept--;
    }
    return kept;
  }

  private List<?> fitItems(List<?> items, LongAdder cuts) {
    if (item == null) {
      return items;
    }
    List<@Nullable Object> fitted = new ArrayList<>(items.size());
    for (Object each : items) {
      fitted.add(each == null ? null : item.fit(each, cuts));
    }
    return Collections.unmodifiableList(fitted);
  }

  private Rejection misfit(Object value) {
    return Rejection.badValue(
        Values.describe(value) + " does not fit type " + this + "; cast it, or change the type");
  }

  /** The name that mappings use. */
  @Override
  public String toString() {
    if (item != null) {
      return "list<" + item + ">";
    }
    if (base == ValueType.STRING && size > 0) {
      return "fixed_string(" + size + ")";
    }
    return base == ValueType.INT && size < Long.SIZE ? "int" + size : base.toString();
  }
}
