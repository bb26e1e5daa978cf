package dev.graft.output.neo4j;

import static dev.graft.output.neo4j.CypherText.labels;
import static dev.graft.output.neo4j.CypherText.name;

import dev.graft.graph.Bytes;
import dev.graft.graph.Hash128;
import dev.graft.graph.Slice;
import java.util.Collection;

/**
 * The statements that change the graph in a database. Each reaches its entities through an index.
 * All but the two that only create may run twice, and none names a label or a property that is not
 * the store's, so what others have added stays.
 */
final class Cypher {
  static final String UNIQUE_IDS =
      "CREATE CONSTRAINT graft_id IF NOT EXISTS FOR (n:Graft) REQUIRE n._id IS UNIQUE";

  static final String AWAIT_INDEXES = "CALL db.awaitIndexes(86400)";

  /** Tells graft's relationships from others', among those between two of its nodes. */
  static final String IS_OURS = "(r._id IS NOT NULL OR r._rank IS NOT NULL)";

  /** Lets a node that comes back find its remnant, and so the relationships that others gave it. */
  static final Sweep OPEN_REMNANTS =
      new Sweep("MATCH (n:GraftDeleted) WHERE NOT n:Graft WITH n", "SET n:Graft");

  static final Sweep CLOSE_REMNANTS =
      new Sweep("MATCH (n:GraftDeleted) WHERE n:Graft WITH n", "REMOVE n:Graft");

  /** Row: id. Takes the edges that stay in the store, dangling. */
  static final Sweep DETACH_NODES =
      new Sweep(
          "MATCH (n:Graft {_id: row[0]})\nCALL { WITH n MATCH (n)-[r]-(m) RETURN r, m }\n"
              + "WITH r, m WHERE m:Graft AND "
              + IS_OURS
              + " WITH DISTINCT r",
          "DELETE r");

  /** Row: id. */
  static final String DELETE_NODES =
      "MATCH (n:Graft {_id: row[0]}) WHERE NOT EXISTS { (n)--() } DELETE n";

  private static final String ENDS =
      "MATCH (a:Graft {_id: row[0]}) MATCH (b:Graft {_id: row[1]})\n";

  /** A change to any number of matches, which a server is given in portions. */
  record Sweep(String match, String change) {
    String whole() {
      return match + "\n" + change;
    }

    String portion() {
      return match + " LIMIT $limit\n" + change + " RETURN count(*)";
    }
  }

  private Cypher() {}

  static String indexEdgeIds(String type) {
    String tag = Hash128.of(new Bytes().putSized(Slice.of(type))).toString().substring(0, 16);
    return "CREATE INDEX graft_edge_"
        + tag
        + " IF NOT EXISTS FOR ()-[r:"
        + name(type)
        + "]-() ON (r._id)";
  }

  /** Row: the columns. */
  static String createNodes(Collection<String> labels, Columns columns) {
    return "CREATE (n:Graft"
        + labels(labels)
        + columns.inPattern("row")
        + ")"
        + columns.afterPattern("n", "row");
  }

  /** Row: from, and a list of that node's edges, each the columns and then to. */
  static String createEdges(String type, Columns columns) {
    return "MATCH (a:Graft {_id: row[0]}) UNWIND row[1] AS edge\n"
        + "MATCH (b:Graft {_id: edge[-1]})\n"
        + "CREATE (a)-[r:"
        + name(type)
        + columns.inPattern("edge")
        + "]->(b)"
        + columns.afterPattern("r", "edge");
  }

  /** Row: id, properties; a null removes one. */
  static String mergeNodes(Collection<String> labels, Collection<String> lostLabels) {
    return "MERGE (n:Graft {_id: row[0]}) SET n += row[1]"
        + (labels.isEmpty() ? "" : ", n" + labels(labels))
        + " REMOVE n:GraftDeleted"
        + labels(lostLabels);
  }

  /** Row: id, a null for each property. For the nodes that {@link #DELETE_NODES} had to leave. */
  static String stripNodes(Collection<String> labels) {
    return "MATCH (n:Graft {_id: row[0]}) SET n += row[1], n:GraftDeleted"
        + (labels.isEmpty() ? "" : " REMOVE n" + labels(labels));
  }

  /** Row: from, to, id, properties. */
  static String mergeEdgesById(String type) {
    return "CALL { WITH row "
        + edgeById(type)
        + " SET r += row[3] RETURN count(*) AS found }\n"
        + "WITH row WHERE found = 0\n"
        + ENDS
        + "CREATE (a)-[r:"
        + name(type)
        + " {_id: row[2]}]->(b) SET r += row[3]";
  }

  /** Row: from, to, id. */
  static String deleteEdgesById(String type) {
    return edgeById(type) + " DELETE r";
  }

  /** Row: from, to, properties by rank. */
  static String mergeEdgesByRank(String type) {
    return ENDS
        + "CALL { WITH a, b, row "
        + edgesByRank(type)
        + "\n  SET r += row[2][rank] RETURN collect(rank) AS found }\n"
        + "UNWIND [rank IN keys(row[2]) WHERE NOT rank IN found] AS rank\n"
        + "CREATE (a)-[r:"
        + name(type)
        + " {_rank: toInteger(rank)}]->(b) SET r += row[2][rank]";
  }

  /** Row: from, to, anything by rank. */
  static String deleteEdgesByRank(String type) {
    return ENDS + "CALL { WITH a, b, row " + edgesByRank(type) + " DELETE r }";
  }

  /** The ends are tested apart from the pattern, so that the planner cannot start from a hub. */
  private static String edgeById(String type) {
    return "MATCH ()-[r:"
        + name(type)
        + " {_id: row[2]}]->() USING INDEX r:"
        + name(type)
        + "(_id)\n"
        + "  WITH r, row, startNode(r) AS s, endNode(r) AS e\n"
        + "  WHERE s:Graft AND e:Graft AND s._id = row[0] AND e._id = row[1]";
  }

  /**
   * With both ends bound, Neo4j walks from the one that has fewer edges; and it does so once for
   * all the ranks between them.
   */
  private static String edgesByRank(String type) {
    return "MATCH (a)-[r:"
        + name(type)
        + "]->(b)\n"
        + "  WITH r, row, toStringOrNull(r._rank) AS rank WHERE row[2][rank] IS NOT NULL";
  }
}
