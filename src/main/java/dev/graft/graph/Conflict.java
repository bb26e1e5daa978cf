package dev.graft.graph;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A value that one row of a run gave, and that a later row replaced or cleared. */
public record Conflict(String entity, String property, Side earlier, Side later)
    implements Serializable {
  /**
   * One of the two rows.
   *
   * @param value as text; null where the row cleared it
   */
  public record Side(String file, long line, @Nullable String value) implements Serializable {
    @Override
    public String toString() {
      return (value == null ? "null" : Texts.quote(value))
          + " ("
          + Texts.printable(file)
          + ":"
          + line
          + ")";
    }
  }

  @Override
  public String toString() {
    return entity + ", property " + Texts.quote(property) + ": " + earlier + " became " + later;
  }
}
