package dev.graft.graph.text;

/** A way of writing that a value gives away. One column must not show two opposite ones. */
public enum Habit {
  NONE,
  /** The decimal mark is a point, or commas group the thousands. */
  POINT,
  /** The decimal mark is a comma, or points group the thousands. */
  COMMA,
  DAY_FIRST,
  MONTH_FIRST
}
