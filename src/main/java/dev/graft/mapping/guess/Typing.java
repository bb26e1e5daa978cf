package dev.graft.mapping.guess;

import org.jspecify.annotations.Nullable;

/**
 * The type chosen for a column.
 *
 * @param doubt why it is not the type that the values suggest
 */
record Typing(String type, @Nullable String format, @Nullable String doubt) {
  static final Typing STRING = of("string");
  static final Typing JSON = of("json");

  static Typing of(String type) {
    return new Typing(type, null, null);
  }

  static Typing text(String doubt) {
    return new Typing("string", null, doubt);
  }
}
