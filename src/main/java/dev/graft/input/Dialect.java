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

  /** The byte that an escape makes of the one after it. */
  static int unescape(int value) {
    return switch (value) {
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 't' -> '\t';
      default -> value;
    };
  }

  /** Whether each mark is one byte that means nothing else. */
  private boolean hasByteMarks() {
    return delimiter.length == 1 && isOwnByte(quote) && isOwnByte(escape);
  }

  private boolean isOwnByte(byte[] mark) {
    return mark.length == 0 || (mark.length == 1 && mark[0] > ' ' && mark[0] != delimiter[0]);
  }

  Splitter splitter() {
    if (!hasByteMarks()) {
      return CommonsSplitter.of(this);
    }
    return escape.length == 0 ? new ByteScanner(this) : new EscapeScanner(this);
  }

  Cutter cutter() {
    if (!options.multiline() || (quote.length == 0 && escape.length == 0)) {
      return Cutter.BY_LINE;
    }
    if (hasByteMarks() && escape.length == 0) {
      return new QuoteCutter(this);
    }
    // In a comment, an escape does not hold the line end.
    boolean onlyEscapes = hasByteMarks() && quote.length == 0 && comment.length == 0;
    return onlyEscapes ? new EscapeCutter(this) : new RowWalker(this);
  }
}
