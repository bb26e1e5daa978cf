package dev.graft.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The marks of a CSV file, as UTF-8. A mark that is not in use has no bytes. Immutable. */
final class Dialect {
  final byte[] delimiter;
  final byte[] quote;
  final byte[] escape;
  final byte[] comment;
  final ReadOptions options;
  final NullValues nulls;

  Dialect(String delimiter, ReadOptions options) {
    this.delimiter = bytes(delimiter);
    this.quote = bytes(options.quote());
    // A quote that escapes itself is the usual doubling.
    this.escape =
        bytes(Objects.equals(options.escape(), options.quote()) ? null : options.escape());
    this.comment = bytes(options.comment());
    this.options = options;
    this.nulls = new NullValues(options.nullValues());
  }

  private static byte[] bytes(@Nullable String mark) {
    return mark == null ? new byte[0] : mark.getBytes(UTF_8);
  }

  String delimiterText() {
    return new String(delimiter, UTF_8);
  }

  /** Whether {@link ByteScanner} can read it. */
  boolean isPlain() {
    return delimiter.length == 1
        && escape.length == 0
        && (quote.length == 0 || (quote.length == 1 && quote[0] > ' ' && quote[0] != delimiter[0]));
  }

  Splitter splitter() {
    return isPlain() ? new ByteScanner(this) : CommonsSplitter.of(this);
  }

  Cutter cutter() {
    if (!options.multiline() || (quote.length == 0 && escape.length == 0)) {
      return Cutter.BY_LINE;
    }
    return isPlain() ? new QuoteCutter(this) : new RowWalker(this);
  }
}
