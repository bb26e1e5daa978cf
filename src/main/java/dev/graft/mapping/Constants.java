package dev.graft.mapping;

import dev.graft.graph.Bytes;
import dev.graft.graph.JsonText;
import dev.graft.graph.Rejection;
import dev.graft.graph.Slice;
import dev.graft.graph.ValueCodec;
import dev.graft.graph.ValueType;
import dev.graft.graph.text.ValueFormat;
import dev.graft.input.Cell.Kind;
import dev.graft.mapping.yaml.Yaml;
import java.util.StringJoiner;
import java.util.concurrent.atomic.LongAdder;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the constants of a mapping. Without quotes, only what JSON would take for a number, true or
 * false is one, so {@code no} and {@code 010} stay text.
 */
final class Constants {
  private static final Pattern NUMBER =
      Pattern.compile("-?(0|[1-9][0-9]*)(\\.[0-9]+)?([eE][-+]?[0-9]+)?");

  /**
   * A constant in its type.
   *
   * @param cuts how many strings were cut to make it fit
   */
  record Encoded(ValueType type, Bytes bytes, long cuts) {}

  private Constants() {}

  static @Nullable Object value(Setting constant, Conversion conversion) {
    Encoded encoded = encode(constant, conversion);
    return ValueCodec.read(encoded.type(), new Slice().set(encoded.bytes()));
  }

  /** A constant may be written as the source writes its values, or in the standard way. */
  static Encoded encode(Setting constant, Conversion conversion) {
    try {
      return convert(constant, conversion);
    } catch (Rejection asInSource) {
      try {
        ValueFormat standard = new ValueFormat(null, '\0', conversion.format().zone());
        return convert(constant, conversion.withFormat(standard));
      } catch (Rejection asStandard) {
        throw constant.mistake("does not fit: " + asInSource.reason());
      }
    }
  }

  private static Encoded convert(Setting constant, Conversion conversion) {
    LongAdder cuts = new LongAdder();
    Bytes bytes = new Bytes();
    ValueType type = new Converter(conversion, cuts, null).write(datum(constant), bytes);
    return new Encoded(type, bytes, cuts.sum());
  }

  static Datum datum(Setting constant) {
    Datum datum = new Datum();
    if (constant.value() instanceof Yaml.Scalar scalar) {
      return datum.set(kindOf(scalar), Slice.of(scalar.text()));
    }
    if (!datum.takeJson(Slice.of(json(constant.value())))) {
      throw constant.mistake("holds something that JSON cannot");
    }
    return datum;
  }

  private static Kind kindOf(Yaml.Scalar scalar) {
    if (!scalar.plain()) {
      return Kind.TEXT;
    }
    if (scalar.isNull()) {
      return Kind.NULL;
    }
    if (scalar.text().equals("true") || scalar.text().equals("false")) {
      return Kind.BOOL;
    }
    return NUMBER.matcher(scalar.text()).matches() ? Kind.NUMBER : Kind.TEXT;
  }

  /** The node as JSON text. */
  static String json(Yaml node) {
    if (node instanceof Yaml.Sequence sequence) {
      StringJoiner items = new StringJoiner(",", "[", "]");
      sequence.items().forEach(item -> items.add(json(item)));
      return items.toString();
    }
    if (node instanceof Yaml.Table table) {
      StringJoiner members = new StringJoiner(",", "{", "}");
      table
          .entries()
          .forEach((key, entry) -> members.add(JsonText.of(key) + ":" + json(entry.value())));
      return members.toString();
    }
    Yaml.Scalar scalar = (Yaml.Scalar) node;
    return switch (kindOf(scalar)) {
      case NULL -> "null";
      case TEXT -> JsonText.of(scalar.text());
      default -> scalar.text();
    };
  }
}
