package dev.graft.graph.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graft.graph.Bytes;
import dev.graft.graph.Code;
import dev.graft.graph.Rejection;
import dev.graft.graph.Slice;
import dev.graft.graph.Texts;
import dev.graft.graph.Type;
import dev.graft.graph.ValueCodec;
import java.time.ZoneOffset;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** Makes parsers, and checks what they do with a text. */
final class Reading {
  private Reading() {}

  static Type type(String name) {
    return requireNonNull(Type.parse(name));
  }

  static ValueParser parser(String type, ValueFormat format) {
    return ValueParser.of(type(type), format, new LongAdder());
  }

  static ValueParser parser(String type) {
    return parser(type, ValueFormat.DEFAULT);
  }

  static ValueParser withMark(String type, @Nullable Character mark) {
    return parser(type, new ValueFormat(null, mark == null ? '\0' : mark, ZoneOffset.UTC));
  }

  static ValueParser withPattern(String type, @Nullable String pattern) {
    return parser(type, new ValueFormat(pattern, '\0', ZoneOffset.UTC));
  }

  /** Compares the very bytes, and reads from between digits, which a parser must not look at. */
  static void assertReads(ValueParser parser, String text, Object expected) {
    byte[] padded = ("77" + text + "77").getBytes(UTF_8);
    Bytes actual = new Bytes();
    parser.parse(new Slice().set(padded, 2, padded.length - 2), actual);
    Bytes canonical = new Bytes();
    ValueCodec.write(expected, canonical);
    assertThat(actual.toArray()).as("%s as %s", text, expected).isEqualTo(canonical.toArray());
  }

  static void assertRefuses(ValueParser parser, String text, String hint) {
    Bytes out = new Bytes();
    assertThatThrownBy(() -> parser.parse(Slice.of(text), out), "%s", Texts.quote(text))
        .isInstanceOfSatisfying(
            Rejection.class, e -> assertThat(e.code()).isEqualTo(Code.BAD_VALUE))
        .hasMessageContaining(Texts.quote(text))
        .hasMessageContaining(hint);
    assertThat(out.size()).isZero();
  }
}
