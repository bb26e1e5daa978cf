package dev.graft.expr;

import dev.graft.graph.Json;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value of each type by name; every other name is null. */
final class Samples {
  static final Map<String, Object> VALUES =
      Map.ofEntries(
          Map.entry("n", 7L),
          Map.entry("max", Long.MAX_VALUE),
          Map.entry("x", 2.5),
          Map.entry("f", 0.1f),
          Map.entry("d", new BigDecimal("19.99")),
          Map.entry("s", "a😀c"),
          Map.entry("yes", true),
          Map.entry("day", LocalDate.of(2024, 1, 31)),
          Map.entry("noon", LocalTime.NOON),
          Map.entry("at", Instant.parse("2024-01-31T09:30:00Z")),
          Map.entry("l", Arrays.asList(1L, null, 3L)),
          Map.entry("j", new Json("{\"a\":1}")));

  private Samples() {}

  static Evaluator<Map<String, Object>> compile(Expr expr) {
    return Expressions.compile(expr, Samples::reader);
  }

  private static Evaluator<Map<String, Object>> reader(List<String> path) {
    return values -> values.get(path.get(0));
  }

  static @Nullable Object evaluate(String text) {
    return compile(Expressions.parse(text)).evaluate(VALUES);
  }
}
