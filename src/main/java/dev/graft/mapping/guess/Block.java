package dev.graft.mapping.guess;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A YAML map in the making, with its comments. A value is a String, a Boolean, a Number, a Block, a
 * list of Blocks, or a List or Map to be written on one line.
 */
final class Block {
  /** Starts each comment that asks for the user's judgement. */
  static final String DOUBT = "CHECK: ";

  /** A key, its value, and the comments above it. */
  record Entry(List<String> comments, String key, Object value) {}

  private final List<Entry> entries = new ArrayList<>();
  private final List<String> pending = new ArrayList<>();

  /** Puts a comment above the next key. */
  Block note(String comment) {
    pending.add(comment);
    return this;
  }

  Block doubt(String comment) {
    return note(DOUBT + comment);
  }

  Block put(String key, Object value) {
    entries.add(new Entry(List.copyOf(pending), key, value));
    pending.clear();
    return this;
  }

  Block putUnlessEmpty(String key, List<?> items) {
    return items.isEmpty() ? this : put(key, items);
  }

  Block putUnlessEmpty(String key, Block block) {
    return block.entries.isEmpty() ? this : put(key, block);
  }

  List<Entry> entries() {
    return entries;
  }

  /** The comments that no key has followed. */
  List<String> lastComments() {
    return pending;
  }

  /** A map of one line, from keys and values in turn. */
  static Map<String, Object> inline(Object... keysAndValues) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      map.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return map;
  }
}
