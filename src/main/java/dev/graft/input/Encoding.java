package dev.graft.input;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.graph.Slice;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * How a file's text is written.
 *
 * @param mark the byte order mark that it starts with, or no bytes
 */
record Encoding(Charset charset, Slice mark) {
  /** How many bytes {@link #of} looks at. */
  static final int START_BYTES = 4;

  /** A byte order mark is believed before the option: one source may hold files of both kinds. */
  static Encoding of(byte[] start, @Nullable Charset chosen) {
    if (startsWith(start, 0xEF, 0xBB, 0xBF)) {
      return marked(UTF_8, start, 3);
    }
    if (startsWith(start, 0xFF, 0xFE, 0, 0)) {
      return marked(Charset.forName("UTF-32LE"), start, 4);
    }
    if (startsWith(start, 0, 0, 0xFE, 0xFF)) {
      return marked(Charset.forName("UTF-32BE"), start, 4);
    }
    if (startsWith(start, 0xFF, 0xFE) || startsWith(start, 0xFE, 0xFF)) {
      return marked(start[0] == (byte) 0xFF ? UTF_16LE : UTF_16BE, start, 2);
    }
    if (UTF_16.equals(chosen)) {
      return marked(start.length > 1 && start[1] == 0 ? UTF_16LE : UTF_16BE, start, 0);
    }
    return marked(chosen == null ? UTF_8 : chosen, start, 0);
  }

  /** Why a file that starts so is surely not UTF-8 text, or null. */
  static @Nullable String whyNotText(byte[] start) {
    if (startsWith(start, 'P', 'K', 3, 4) || startsWith(start, 0xD0, 0xCF, 0x11, 0xE0)) {
      return "this is a spreadsheet or a zip archive, not text; save it as CSV, or unpack it";
    }
    if (startsWith(start, 0xFD, '7', 'z', 'X')) {
      return "this is compressed with xz; unpack it, or use gzip or zstd";
    }
    boolean wide =
        start.length == START_BYTES
            && (start[0] == 0) != (start[1] == 0)
            && (start[0] == 0) == (start[2] == 0)
            && (start[1] == 0) == (start[3] == 0);
    return wide
        ? "this looks like UTF-16 with no byte order mark; set the source's `encoding` to UTF-16"
        : null;
  }

  private static Encoding marked(Charset charset, byte[] start, int markBytes) {
    return new Encoding(charset, new Slice().set(start, 0, markBytes));
  }

  private static boolean startsWith(byte[] start, int... bytes) {
    boolean same = start.length >= bytes.length;
    for (int i = 0; same && i < bytes.length; i++) {
      same = start[i] == (byte) bytes[i];
    }
    return same;
  }

  boolean isUtf8() {
    return charset.equals(UTF_8);
  }
}
