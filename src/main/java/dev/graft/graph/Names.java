package dev.graft.graph;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Numbers the labels and property names that one command meets, so that records need not repeat
 * them. The numbers never reach a store or a fingerprint. Safe for many threads.
 */
public final class Names {
  private record Name(String text, Slice utf8) {}

  private final Map<String, Integer> numbers = new ConcurrentHashMap<>();
  private volatile Name[] names = new Name[64];

  public int number(String name) {
    Integer known = numbers.get(name);
    return known != null ? known : add(name);
  }

  private synchronized int add(String name) {
    Integer known = numbers.get(name);
    if (known != null) {
      return known;
    }
    int number = numbers.size();
    Name[] table = number < names.length ? names : Arrays.copyOf(names, 2 * number);
    table[number] = new Name(name, Slice.of(name.getBytes(UTF_8)));
    names = table; // publishes the entry before anyone can learn its number
    numbers.put(name, number);
    return number;
  }

  /** How many names there are; their numbers count from 0. */
  public int size() {
    return numbers.size();
  }

  public String text(int number) {
    return names[number].text();
  }

  /** Writes the name's length and UTF-8 bytes. */
  public void writeText(int number, Bytes out) {
    out.putSized(names[number].utf8());
  }

  /** Compares two names by code point. */
  public int compare(int left, int right) {
    Name[] table = names;
    return left == right ? 0 : table[left].utf8().compareBytes(table[right].utf8());
  }
}
