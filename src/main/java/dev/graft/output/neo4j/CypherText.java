package dev.graft.output.neo4j;

import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes users' names and converted values into Cypher, on one line and never as code. */
final class CypherText {
  private CypherText() {}

  static String name(String name) {
    StringBuilder out = new StringBuilder("`");
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c == '`') {
        out.append("``");
      } else {
        // Cypher decodes Unicode escapes before it looks for backticks, so a bare backslash could
        // start the escape of one and end the name.
        append(out, c, c == '\\');
      }
    }
    return out.append('`').toString();
  }

  /** As in {@code :`A`:`B`}; nothing for none. */
  static String labels(Collection<String> labels) {
    return labels.stream().map(label -> ":" + name(label)).collect(Collectors.joining());
  }

  /** Appends a converted value, or a list or map of such values. */
  static StringBuilder literal(StringBuilder out, @Nullable Object value) {
    if (value == null) {
      return out.append("null");
    }
    if (value instanceof List<?> items) {
      return list(out, items);
    }
    if (value instanceof Map<?, ?> members) {
      return map(out, members);
    }
    HeldType type = HeldType.of(value);
    String text = HeldType.text(value);
    return switch (type) {
      case STRING -> string(out, text);
      case LONG, DOUBLE, BOOLEAN -> out.append(text);
      default -> out.append(type).append("('").append(text).append("')");
    };
  }

  private static StringBuilder list(StringBuilder out, List<?> items) {
    out.append('[');
    String separator = "";
    for (Object item : items) {
      literal(out.append(separator), item);
      separator = ", ";
    }
    return out.append(']');
  }

  private static StringBuilder map(StringBuilder out, Map<?, ?> members) {
    out.append('{');
    String separator = "";
    for (Map.Entry<?, ?> member : members.entrySet()) {
      out.append(separator).append(name(member.getKey().toString())).append(": ");
      literal(out, member.getValue());
      separator = ", ";
    }
    return out.append('}');
  }

  private static StringBuilder string(StringBuilder out, String text) {
    out.append('\'');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\'' || c == '\\') {
        out.append('\\');
      }
      append(out, c, false);
    }
    return out.append('\'');
  }

  private static void append(StringBuilder out, char c, boolean escaped) {
    if (escaped || Character.isISOControl(c) || c == '\u2028' || c == '\u2029') {
      out.append('\\').append('u').append(HexFormat.of().toHexDigits(c));
    } else {
      out.append(c);
    }
  }
}
