package dev.graft.write;

import java.util.Locale;

/** What a write does to an entity that is absent, and to one that is there. */
public enum Mode {
  UPSERT,
  OVERWRITE,
  INSERT,
  INSERT_IF_ABSENT,
  UPDATE,
  DELETE;

  /** The name that mappings use. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
