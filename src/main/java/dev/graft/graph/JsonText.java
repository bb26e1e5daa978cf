package dev.graft.graph;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Prints values, entities, and lists and maps of them, as compact JSON. */
public final class JsonText {
  private JsonText() {}

  public static String of(@Nullable Object value) {
    return append(new StringBuilder(), value).toString();
  }

  public static StringBuilder append(StringBuilder out, @Nullable Object value) {
    if (value == null || value instanceof Boolean || value instanceof Json) {
      return out.append(value);
    }
    if (value instanceof Integer number) {
      return out.append(number.intValue());
    }
    if (value instanceof Number) {
      return out.append(Values.text(value));
    }
    if (value instanceof List<?> items) {
      return appendList(out, items);
    }
    if (value instanceof Map<?, ?> members) {
      return appendMap(out, members);
    }
    if (value instanceof Entity entity) {
      return appendMap(out, entity.toJson());
    }
    return appendString(out, Values.text(value));
  }

  private static StringBuilder appendList(StringBuilder out, List<?> items) {
    out.append('[');
    String separator = "";
    for (Object item : items) {
      append(out.append(separator), item);
      separator = ",";
    }
    return out.append(']');
  }

  private static StringBuilder appendMap(StringBuilder out, Map<?, ?> members) {
    out.append('{');
    String separator = "";
    for (Map.Entry<?, ?> member : members.entrySet()) {
      appendString(out.append(separator), member.getKey().toString()).append(':');
      append(out, member.getValue());
      separator = ",";
    }
    return out.append('}');
  }

  private static StringBuilder appendString(StringBuilder out, String text) {
    out.append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '"', '\\' -> out.append('\\').append(c);
        case '\n' -> out.append("\\n");
        case '\r' -> out.append("\\r");
        case '\t' -> out.append("\\t");
        default -> {
          if (c < ' ' || (Character.isSurrogate(c) && isUnpaired(text, i))) {
            out.append("\\u%04x".formatted((int) c));
          } else {
            out.append(c);
          }
        }
      }
    }
    return out.append('"');
  }

  private static boolean isUnpaired(String text, int at) {
    return Character.isHighSurrogate(text.charAt(at))
        ? at + 1 == text.length() || !Character.isLowSurrogate(text.charAt(at + 1))
        : at == 0 || !Character.isHighSurrogate(text.charAt(at - 1));
  }
}
