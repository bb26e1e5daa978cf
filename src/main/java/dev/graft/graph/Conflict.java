package dev.graft.graph;

/** A value that one row of a run gave, and that a later row replaced or cleared. */
public record Conflict(String entity, String property, Side earlier, Side later) {
  /**
   * One of the two rows.
   *
   * @param value as JSON prints it
   */
  public record Side(String file, long line, String value) {
    @Override
    public String toString() {
      return Texts.quote(value) + " (" + Texts.printable(file) + ":" + line + ")";
    }
  }

  @Override
  public String toString() {
    return entity + ", property " + Texts.quote(property) + ": " + earlier + " became " + later;
  }
}
