package dev.graft.mapping;

import dev.graft.graph.Limits;
import dev.graft.graph.Texts;
import dev.graft.mapping.yaml.Place;
import dev.graft.mapping.yaml.Yaml;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Fills in <code>${NAME}</code> and <code>${NAME:-default}</code>. It works on scalars that are
 * already parsed, so a variable's value can never change the shape of a mapping.
 */
final class Variables implements UnaryOperator<Yaml.Scalar> {
  private final Map<String, String> given;
  private final Map<String, String> environment;

  /** The variables that were asked for and are set, with their values. */
  final Map<String, String> used = new HashMap<>();

  Variables(Map<String, String> given, Map<String, String> environment) {
    this.given = given;
    this.environment = environment;
  }

  @Override
  public Yaml.Scalar apply(Yaml.Scalar scalar) {
    String text = scalar.text();
    int start = text.indexOf("${");
    if (start < 0) {
      return scalar;
    }
    StringBuilder filled = new StringBuilder();
    int done = 0;
    // Past the limit, the reader refuses whatever comes back.
    while (start >= 0 && filled.length() <= Limits.MAPPING_BYTES) {
      if (start > done && text.charAt(start - 1) == '$') {
        filled.append(text, done, start).append('{');
        done = start + 2;
      } else {
        int end = closingBrace(text, start + 2);
        if (end < 0) {
          throw scalar.place().mistake("'${' has no closing '}'; write '$${' for those characters");
        }
        filled.append(text, done, start);
        filled.append(valueOf(text.substring(start + 2, end), scalar.place()));
        done = end + 1;
      }
      start = text.indexOf("${", done);
    }
    return new Yaml.Scalar(
        filled.append(text, done, text.length()).toString(), false, scalar.place());
  }

  /** A default may be a template, whose braces come in pairs. */
  private static int closingBrace(String text, int from) {
    int open = 1;
    for (int at = from; at < text.length(); at++) {
      open += text.charAt(at) == '{' ? 1 : text.charAt(at) == '}' ? -1 : 0;
      if (open == 0) {
        return at;
      }
    }
    return -1;
  }

  private String valueOf(String reference, Place place) {
    int mark = reference.indexOf(":-");
    String name = mark < 0 ? reference : reference.substring(0, mark);
    if (!isName(name) || reference.contains("${")) {
      throw place.mistake(
          Texts.quote("${" + reference + "}")
              + " is not a variable; write ${NAME} or ${NAME:-default}, or '$${' for those"
              + " characters");
    }
    String value = given.containsKey(name) ? given.get(name) : environment.get(name);
    if (value != null) {
      used.put(name, value);
    }
    if (mark >= 0 && (value == null || value.isEmpty())) {
      return reference.substring(mark + 2);
    }
    if (value == null) {
      throw place.mistake(
          "the variable %1$s is not set; pass --var %1$s=VALUE, or write ${%1$s:-default}"
              .formatted(name));
    }
    return value;
  }

  private static boolean isName(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (!Character.isLetterOrDigit(name.charAt(i)) && "_-.".indexOf(name.charAt(i)) < 0) {
        return false;
      }
    }
    return !name.isEmpty();
  }
}
