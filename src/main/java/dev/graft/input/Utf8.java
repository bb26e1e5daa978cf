package dev.graft.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.graph.Bytes;
import dev.graft.graph.Words;
import java.nio.charset.Charset;

/**
 * Writes UTF-8, and checks it strictly: no overlong forms, no surrogates, nothing past U+10FFFF.
 */
final class Utf8 {
  private Utf8() {}

  /** Checks a range that has a word of room after it. */
  static boolean isValid(byte[] text, int from, int end) {
    int at = from;
    while (at < end) {
      long high = Words.getLong(text, at) & Scan.HIGH_BITS;
      at += Scan.place(high);
      if (high != 0 && at < end) {
        int length = sequenceLength(text, at);
        at += length;
        if (length == 0 || at > end) {
          return false;
        }
      }
    }
    return true;
  }

  /** The length of the sequence that starts with a byte past ASCII, or 0 if it is not valid. */
  static int sequenceLength(byte[] text, int at) {
    int lead = text[at] & 0xFF;
    int second = text[at + 1] & 0xFF;
    if (lead < 0xC2 || lead > 0xF4 || !continues(second)) {
      return 0;
    }
    if (lead < 0xE0) {
      return 2;
    }
    if (!continues(text[at + 2])) {
      return 0;
    }
    if (lead < 0xF0) {
      return (lead == 0xE0 && second < 0xA0) || (lead == 0xED && second > 0x9F) ? 0 : 3;
    }
    boolean outside = (lead == 0xF0 && second < 0x90) || (lead == 0xF4 && second > 0x8F);
    return outside || !continues(text[at + 3]) ? 0 : 4;
  }

  private static boolean continues(int value) {
    return (value & 0xC0) == 0x80;
  }

  static void put(int codePoint, Bytes out) {
    if (codePoint < 0x80) {
      out.putByte(codePoint);
      return;
    }
    int more = codePoint < 0x800 ? 1 : codePoint < 0x10000 ? 2 : 3;
    out.putByte((0xFF80 >> more) | (codePoint >> (6 * more)));
    for (int shift = 6 * (more - 1); shift >= 0; shift -= 6) {
      out.putByte(0x80 | ((codePoint >> shift) & 0x3F));
    }
  }

  /** The cause and cure for bytes that do not fit the encoding in use. */
  static String advice(Charset encoding) {
    return "bytes that are not valid "
        + encoding.name()
        + "; set the source's `encoding` to the file's own, such as "
        + (encoding.equals(UTF_8) ? "windows-1252" : "UTF-8");
  }
}
