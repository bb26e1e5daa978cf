package dev.graft.output.neo4j;

import java.util.List;

/** Where statements go, in order: to a server, or into a script. */
interface Destination {
  /** Runs a statement about indexes or constraints. */
  void define(String statement);

  /** Runs the statements; on a server, as one transaction. */
  void write(List<Statement> statements);

  /**
   * Runs a sweep to its end.
   *
   * @param rows those that it reads, or none
   */
  void sweep(Cypher.Sweep sweep, List<?> rows);
}
