package dev.graft.script.edit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.graph.Code;
import dev.graft.graph.JsonText;
import dev.graft.graph.Rejection;
import dev.graft.graph.Texts;
import dev.graft.graph.Type;
import dev.graft.graph.ValueType;
import dev.graft.graph.text.ValueFormat;
import dev.graft.graph.text.ValueParser;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** Values as ids. */
public final class Ids {
  private Ids() {}

  /** Text as it is, and an int as its digits. */
  public static String of(@Nullable Object value) {
    if (value == null) {
      throw new Rejection(Code.MISSING_ID, "an id is null; give it a value");
    }
    if (value instanceof String || value instanceof Long) {
      return value.toString();
    }
    throw Rejection.badValue(
        Texts.quote(JsonText.of(value)) + " cannot be an id; use text or a 64-bit int");
  }

  public static long rank(@Nullable Object value) {
    if (value instanceof Long rank) {
      return rank;
    }
    throw Rejection.badValue(Texts.quote(JsonText.of(value)) + " cannot be a rank; use an int");
  }

  /** A node's id as a graph with that type of id has it: 007 and 7 are one int. */
  public static String ofNode(@Nullable Object value, Type idType) {
    String id = of(value);
    if (idType.base() == ValueType.INT) {
      return value instanceof Long
          ? id
          : ValueParser.of(idType, ValueFormat.DEFAULT, new LongAdder()).parse(id).toString();
    }
    if (idType.size() > 0 && id.getBytes(UTF_8).length > idType.size()) {
      throw Rejection.badValue(
          "the id " + Texts.quote(id) + " is too long for " + idType + "; use a shorter one");
    }
    return id;
  }
}
