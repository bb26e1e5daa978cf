package dev.graft.output.neo4j;

/** The names that graft uses for itself in a database. Databases outlive releases: never rename. */
final class Reserved {
  /** On every node of the graph. */
  static final String NODE = "Graft";

  /** On what is left of a deleted node to which others have tied relationships. */
  static final String REMNANT = "GraftDeleted";

  static final String MARKER = "GraftMarker";
  static final String ID = "_id";
  static final String RANK = "_rank";

  private Reserved() {}
}
