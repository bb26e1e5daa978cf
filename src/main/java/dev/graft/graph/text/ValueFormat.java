package dev.graft.graph.text;

import dev.graft.graph.Type;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * The options that settle how text is read.
 *
 * @param pattern a {@code format} that {@link #mistakeIn} has passed, or null
 * @param decimalMark a point, a comma, or 0 if it is not set
 * @param zone where timestamps without an offset are
 */
public record ValueFormat(@Nullable String pattern, char decimalMark, ZoneId zone) {
  public static final ValueFormat DEFAULT = new ValueFormat(null, '\0', ZoneOffset.UTC);

  /** What is wrong with a {@code format} for this type, or for its items; null if nothing is. */
  public static @Nullable String mistakeIn(String pattern, Type type) {
    Type item = type.item();
    return item == null ? FormatSlips.find(pattern, type) : mistakeIn(pattern, item);
  }
}
