package dev.graft.expr;

/** What stands between two operands, or before or after one. */
public enum Operator {
  OR("or"),
  AND("and"),
  NOT("not"),
  EQUAL("="),
  NOT_EQUAL("!="),
  LESS("<"),
  LESS_OR_EQUAL("<="),
  GREATER(">"),
  GREATER_OR_EQUAL(">="),
  IN("in"),
  IS_NULL("is null"),
  STARTS_WITH("starts with"),
  ENDS_WITH("ends with"),
  CONTAINS("contains"),
  ADD("+"),
  SUBTRACT("-"),
  MULTIPLY("*"),
  DIVIDE("/"),
  REMAINDER("%"),
  NEGATE("-"),
  /** An item of a list, or a member of a map. */
  AT("[]");

  private final String symbol;

  Operator(String symbol) {
    this.symbol = symbol;
  }

  @Override
  public String toString() {
    return symbol;
  }
}
