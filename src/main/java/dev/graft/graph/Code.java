package dev.graft.graph;

import java.util.Locale;

/** Why a write was rejected or a command failed. Programs match on {@link #toString}. */
public enum Code {
  BAD_ROW(1),
  BAD_VALUE(1),
  MISSING_ID(1),
  NOT_NULL(1),
  BAD_EXPRESSION(1),
  DUPLICATE(1),
  NOT_FOUND(1),
  DANGLING(1),
  UNDECLARED(1),
  LABEL_CHANGE(1),
  ENDPOINT_CHANGE(1),
  NO_DEFAULT(1),
  HAS_EDGES(1),
  EDGE_IDS_DISABLED(1),

  BAD_FILE(1),
  ONCE_CHANGED(1),
  TOO_FEW_ROWS(1),
  ID_CLASH(1),
  TOO_MANY_REJECTS(1),
  TOO_MANY_PRUNED(1),
  WARNINGS(1),
  /** An {@code --expect} option did not hold. */
  UNEXPECTED(1),
  /** The graph holds something that the chosen format cannot. */
  UNREPRESENTABLE(1),

  BAD_MAPPING(2),
  BAD_SCRIPT(2),
  USAGE(2),

  NO_STORE(3),
  LOCKED(3),
  CORRUPT(3),
  NEWER_FORMAT(3),
  IO(3),
  TARGET(3),
  /** A fault in graft itself. */
  INTERNAL(3),

  /** Ctrl-C or SIGTERM. */
  INTERRUPTED(130);

  private final int exitCode;

  Code(int exitCode) {
    this.exitCode = exitCode;
  }

  public int exitCode() {
    return exitCode;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
