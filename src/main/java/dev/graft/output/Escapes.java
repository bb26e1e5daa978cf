package dev.graft.output;

import java.util.HexFormat;

/** Backslash escapes, as GQL, nGQL and YAML all read them. */
public final class Escapes {
  private Escapes() {}

  /** Appends the text in double quotes, on one line and with nothing in it that cannot be seen. */
  public static StringBuilder appendQuoted(StringBuilder out, String text) {
    out.append('"');
    for (int i = 0; i < text.length(); i++) {
      append(out, text.charAt(i));
    }
    return out.append('"');
  }

  private static void append(StringBuilder out, char c) {
    switch (c) {
      case '"', '\\' -> out.append('\\').append(c);
      case '\n' -> out.append("\\n");
      case '\r' -> out.append("\\r");
      case '\t' -> out.append("\\t");
      default -> {
        if (isInvisible(c)) {
          out.append(spelledOut(c));
        } else {
          out.append(c);
        }
      }
    }
  }

  static String spelledOut(char c) {
    return "\\u" + HexFormat.of().toHexDigits(c);
  }

  private static boolean isInvisible(char c) {
    return Character.isISOControl(c) || c == 0x2028 || c == 0x2029 || c == 0xFEFF || c >= 0xFFFE;
  }
}
