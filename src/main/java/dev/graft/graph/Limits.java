package dev.graft.graph;

/** The sizes past which input is refused, so that no file can exhaust memory or time. */
public final class Limits {
  public static final int ID_BYTES = 4 << 10;
  public static final int CELL_BYTES = 16 << 20;
  public static final int ROW_BYTES = 64 << 20;
  public static final int COLUMNS = 10_000;
  public static final int JSON_DEPTH = 200;
  public static final int MAPPING_BYTES = 4 << 20;
  public static final int EXPRESSION_DEPTH = 200;

  /** Arithmetic on longer numbers takes time that grows with the square of their length. */
  public static final int NUMBER_DIGITS = 10_000;

  private Limits() {}
}
