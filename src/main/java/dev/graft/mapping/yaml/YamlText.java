package dev.graft.mapping.yaml;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.graph.Limits;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.reader.StreamReader;

/** Decodes a YAML file as editors save it: UTF-8, or UTF-16 with a byte order mark. */
final class YamlText {
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private YamlText() {}

  static String decode(byte[] bytes, String file) {
    if (bytes.length > Limits.MAPPING_BYTES) {
      throw new Place(file, 1)
          .mistake("the file is past the limit of 4 MiB; is it data rather than a mapping?");
    }
    CharBuffer decoded = CharBuffer.allocate(bytes.length);
    boolean broken =
        charsetOf(bytes).newDecoder().decode(ByteBuffer.wrap(bytes), decoded, true).isError();
    String text = decoded.flip().toString();
    if (broken) {
      throw placeOf(text, text.length(), file)
          .mistake("this line is not valid UTF-8; save the file in that encoding");
    }
    checkPrintable(text, file);
    return !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
  }

  private static Charset charsetOf(byte[] bytes) {
    int start = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
    return start == BYTE_ORDER_MARK || start == 0xFFFE ? UTF_16 : UTF_8;
  }

  /** The parser makes this check too, but cannot tell the line. */
  private static void checkPrintable(String text, String file) {
    int at = 0;
    while (at < text.length()) {
      int character = text.codePointAt(at);
      if (!StreamReader.isPrintable(character)) {
        throw placeOf(text, at, file)
            .mistake(
                "YAML does not allow the character U+%04X; in double quotes, write it as \\u%04X"
                    .formatted(character, character));
      }
      at += Character.charCount(character);
    }
  }

  /** What to do about a problem that the parser found in this text. */
  static String cure(String problem, String text) {
    if (problem.contains("TAB")) {
      return "; indent with spaces";
    }
    if (problem.contains("escape")) {
      return "; put text with a backslash in single quotes";
    }
    Matcher pasted = Pattern.compile("(?m)^ *+(?:-|[- \\w]++:)?\u00a0").matcher(text);
    if (pasted.find()) {
      return "; line "
          + lineOf(text, pasted.end())
          + " has a no-break space, so type a plain one there";
    }
    return "; check the indentation, and put quotes around text that holds any of { } [ ] , : * # -";
  }

  private static Place placeOf(String text, int at, String file) {
    return new Place(file, lineOf(text, at));
  }

  private static int lineOf(String text, int at) {
    return (int) (text.substring(0, at) + ".").lines().count();
  }
}
