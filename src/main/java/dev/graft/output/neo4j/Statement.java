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

  String withLiterals() {
    StringBuilder text = new StringBuilder("UNWIND [");
    String separator = "\n  ";
    for (Object row : rows) {
      CypherText.literal(text.append(separator), row);
      separator = ",\n  ";
    }
    return text.append("\n] AS row\n").append(body).toString();
  }
}
