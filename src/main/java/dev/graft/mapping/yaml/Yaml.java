package dev.graft.mapping.yaml;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A node of a YAML document, with aliases and merge keys already resolved. */
public sealed interface Yaml {
  Place place();

  /** Whether this is an unquoted null, tilde or nothing at all. */
  default boolean isNull() {
    return false;
  }

  /**
   * Text as it was written.
   *
   * @param plain written without quotes, so that it may also stand for a number, a truth or null
   */
  record Scalar(String text, boolean plain, Place place) implements Yaml {
    @Override
    public boolean isNull() {
      return plain
          && switch (text) {
            case "", "~", "null", "Null", "NULL" -> true;
            default -> false;
          };
    }
  }

  /** A list. */
  record Sequence(List<Yaml> items, Place place) implements Yaml {}

  /** A map, in the order in which it was written. */
  record Table(Map<String, Entry> entries, Place place) implements Yaml {
    public @Nullable Yaml get(String key) {
      Entry entry = entries.get(key);
      return entry == null ? null : entry.value();
    }
  }

  /** A key of a map, where it stands, and its value. */
  record Entry(String key, Place place, Yaml value) {}
}
