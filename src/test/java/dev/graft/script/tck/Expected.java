package dev.graft.script.tck;

import dev.graft.expr.Evaluator;
import dev.graft.expr.Expr;
import dev.graft.expr.Expressions;
import dev.graft.graph.Edge;
import dev.graft.graph.Entity;
import dev.graft.graph.Node;
import dev.graft.script.edit.EdgeKey;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a cell of an expected table as a test of graft's value. */
final class Expected {
  private static final Pattern TOKEN =
      Pattern.compile("\"[^\"]*\"|'[^']*'|->|-?[0-9][0-9.]*|\\w+|\\S");

  private static final Map<Class<?>, String> TIME_PATTERNS =
      Map.of(
          LocalDate.class, "uuuu-MM-dd",
          LocalTime.class, "HH:mm:ss.SSSSSS",
          LocalDateTime.class, "uuuu-MM-dd'T'HH:mm:ss.SSSSSS");

  private final List<String> tokens;
  private final boolean relaxed;
  private int at;

  private Expected(String cell, boolean relaxed) {
    tokens = TOKEN.matcher(cell).results().map(token -> token.group()).toList();
    this.relaxed = relaxed;
  }

  /**
   * The test.
   *
   * @param relaxed an entity's tags and properties count only as far as the cell gives them
   */
  static Predicate<@Nullable Object> of(String cell, boolean relaxed) {
    return new Expected(cell, relaxed).value();
  }

  private static long hash(String text) {
    Expr call = new Expr.Call("hash", List.of(new Expr.Literal(text)), 1, 1);
    Evaluator<String> hash = Expressions.compile(call, path -> context -> null);
    return (Long) Objects.requireNonNull(hash.evaluate(""));
  }

  private Predicate<@Nullable Object> value() {
    if (takes("(")) {
      return node();
    }
    if (takes("[")) {
      return takes(":") ? edge() : list("]");
    }
    if (tokens.get(at).equals("{")) {
      if (at + 2 < tokens.size() && tokens.get(at + 2).matches("[,}]") && takes("{")) {
        return list("}");
      }
      Map<String, Predicate<@Nullable Object>> members = members("");
      return actual ->
          actual instanceof Map<?, ?> map && map.size() == members.size() && holds(members, map);
    }
    Object scalar = scalar();
    return actual -> Objects.equals(scalar, asNebulaHasIt(actual));
  }

  private static @Nullable Object asNebulaHasIt(@Nullable Object value) {
    String pattern = value == null ? null : TIME_PATTERNS.get(value.getClass());
    if (pattern != null && value instanceof Temporal moment) {
      return DateTimeFormatter.ofPattern(pattern, Locale.ROOT).format(moment);
    }
    if (value instanceof Float number) {
      return Double.valueOf(number.toString());
    }
    return value instanceof Instant instant ? (Object) instant.getEpochSecond() : value;
  }

  private @Nullable Object scalar() {
    String token = tokens.get(at++);
    if (token.equals("hash")) {
      at += 3;
      return hash(unquoted(tokens.get(at - 2)));
    }
    if (token.matches("-?[0-9.]+")) {
      return token.contains(".") ? (Object) Double.valueOf(token) : (Object) Long.valueOf(token);
    }
    if (token.matches("(?i)true|false")) {
      return Boolean.valueOf(token);
    }
    return token.matches("EMPTY|NULL|__NULL__") ? null : unquoted(token);
  }

  private static String unquoted(String token) {
    return token.matches("[\"'].*") ? token.substring(1, token.length() - 1) : token;
  }

  private Predicate<@Nullable Object> list(String close) {
    List<Predicate<@Nullable Object>> items = new ArrayList<>();
    while (!takes(close)) {
      items.add(value());
      takes(",");
    }
    return actual -> actual instanceof List<?> list && holds(items, list);
  }

  static boolean holds(List<Predicate<@Nullable Object>> tests, List<?> values) {
    boolean all = tests.size() == values.size();
    for (int i = 0; all && i < tests.size(); i++) {
      all = tests.get(i).test(values.get(i));
    }
    return all;
  }

  private static boolean holds(Map<String, Predicate<@Nullable Object>> tests, Map<?, ?> values) {
    return tests.entrySet().stream().allMatch(e -> e.getValue().test(values.get(e.getKey())));
  }

  /** Scenarios with int vids name a vertex by the text whose hash is its vid. */
  private Predicate<@Nullable Object> node() {
    String id = String.valueOf(scalar());
    Set<String> tags = new HashSet<>();
    Map<String, Predicate<@Nullable Object>> properties = new HashMap<>();
    while (takes(":")) {
      String tag = tokens.get(at++);
      tags.add(tag);
      properties.putAll(members(tag + "."));
    }
    takes(")");
    return actual ->
        actual instanceof Node node
            && (node.id().equals(id) || node.id().equals(String.valueOf(hash(id))))
            && ((relaxed && tags.isEmpty()) || tags.equals(Set.copyOf(node.labels())))
            && has(node, properties);
  }

  private Predicate<@Nullable Object> edge() {
    String label = tokens.get(at++);
    String from = String.valueOf(scalar());
    takes("->");
    String to = String.valueOf(scalar());
    long rank = takes("@") ? Long.parseLong(tokens.get(at++)) : 0;
    Map<String, Predicate<@Nullable Object>> properties = members("");
    takes("]");
    return actual ->
        actual instanceof Edge edge
            && EdgeKey.of(edge).equals(new EdgeKey(null, label, from, to, rank))
            && has(edge, properties);
  }

  private boolean has(Entity entity, Map<String, Predicate<@Nullable Object>> properties) {
    return holds(properties, entity.properties())
        && (relaxed || properties.keySet().containsAll(entity.properties().keySet()));
  }

  private Map<String, Predicate<@Nullable Object>> members(String prefix) {
    Map<String, Predicate<@Nullable Object>> members = new HashMap<>();
    for (boolean more = takes("{"); more && !takes("}"); takes(",")) {
      String name = unquoted(tokens.get(at++));
      takes(":");
      members.put(prefix + name, value());
    }
    return members;
  }

  private boolean takes(String token) {
    boolean there = at < tokens.size() && tokens.get(at).equals(token);
    at += there ? 1 : 0;
    return there;
  }
}
