package dev.graft.output.neo4j;

import java.util.List;

/**
 * Cypher that runs once for each of its rows.
 *
 * @param body what follows {@code UNWIND ... AS row}
 */
record Statement(String body, List<?> rows) {
  String withParameter() {
    return "UNWIND $rows AS row\n" + body;
  }
}
