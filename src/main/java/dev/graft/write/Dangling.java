package dev.graft.write;

import java.util.Locale;

/** What becomes of an edge write when an endpoint is not there. */
public enum Dangling {
  REJECT,
  SKIP,
  ALLOW;

  /** The name that mappings use. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
