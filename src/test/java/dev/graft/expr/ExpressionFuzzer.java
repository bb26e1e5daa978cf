package dev.graft.expr;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.graph.Bytes;
import dev.graft.graph.Code;
import dev.graft.graph.JsonText;
import dev.graft.graph.Rejection;
import dev.graft.graph.Slice;
import dev.graft.graph.ValueCodec;
import org.jspecify.annotations.Nullable;

/** Any text is a syntax error with a place, a bad-expression, or a value that can be stored. */
public final class ExpressionFuzzer {
  private ExpressionFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    try {
      checkStorable(Samples.evaluate(new String(input, UTF_8)));
    } catch (ExpressionException e) {
      require(e.line() >= 1 && e.column() >= 1, "a syntax error has no place");
    } catch (Rejection e) {
      require(e.code() == Code.BAD_EXPRESSION, "rejected as " + e.code());
    }
  }

  private static void checkStorable(@Nullable Object value) {
    Bytes stored = new Bytes();
    ValueCodec.writeTagged(value, stored);
    String readBack = JsonText.of(ValueCodec.readTagged(new Slice().set(stored)));
    require(readBack.equals(JsonText.of(value)), "storing changed the value to " + readBack);
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new AssertionError(otherwise);
    }
  }
}
