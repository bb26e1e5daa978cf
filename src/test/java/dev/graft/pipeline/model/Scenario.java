package dev.graft.pipeline.model;

import dev.graft.graph.Schema.Model;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A store's settings and the runs played on it. Every label has the same three properties: the int
 * {@code a}, the string {@code b} and the list {@code l}.
 *
 * @param declared by label; empty in an open graph
 */
record Scenario(Model model, Map<String, Declared> declared, List<List<Source>> runs) {
  static final List<String> NODE_LABELS = List.of("A", "B", "C");
  static final List<String> EDGE_LABELS = List.of("E", "F");
  static final List<String> COLUMNS =
      List.of("id", "to", "eid", "rank", "kind", "link", "op", "a", "b", "l");

  /** With a schema, {@code a} is an int8 and {@code b} a fixed_string(2). */
  record Declared(@Nullable Long defaultOfA, boolean notNullB) {}

  /** A null row has too few cells. An empty cell is left out of its row. */
  record Source(String name, List<Rule> rules, List<@Nullable Map<String, String>> rows) {
    /** In code point order, which is not that of their numbers. Each has half of the rows. */
    List<String> files() {
      return List.of(name + "-10.csv", name + "-9.csv");
    }

    List<@Nullable Map<String, String>> rowsOf(int file) {
      return file == 0 ? rows.subList(0, half()) : rows.subList(half(), rows.size());
    }

    /** As "file:line". */
    String placeOf(int row) {
      return row < half()
          ? files().get(0) + ":" + (row + 2)
          : files().get(1) + ":" + (row - half() + 2);
    }

    private int half() {
      return rows.size() / 2;
    }
  }

  /**
   * One rule.
   *
   * @param labels empty where the label comes from the data
   * @param properties each name's merge rule
   */
  record Rule(
      boolean edge,
      boolean edgeId,
      List<String> labels,
      String mode,
      Map<String, String> properties,
      boolean keepNulls,
      boolean filtered,
      boolean optional,
      boolean shared,
      String dangling,
      When when,
      Assign assign,
      Pruning pruning) {

    /** Whether the rule only writes what the rows say, so that a second run must change nothing. */
    boolean repeatable() {
      return when == When.ALWAYS
          && assign == Assign.NONE
          && !properties.containsValue("sum")
          && !List.of("insert", "update").contains(mode);
    }
  }

  enum When {
    ALWAYS,
    /** The row's a is above the stored one. */
    GREATER,
    /** The row's op is x. */
    OP_IS_X
  }

  enum Assign {
    NONE,
    /** Adds 50 to a. */
    ADD,
    /** The same, through coalesce. */
    ADD_FROM_ZERO,
    /** Sets a to 3. */
    CONSTANT
  }

  enum Pruning {
    NONE,
    ALL,
    /** Where a is below 5. */
    LOW,
    FROM
  }
}
