/** Takes a graph to Neo4j: over Bolt, as a Cypher script, or as files for neo4j-admin. */
package dev.graft.output.neo4j;
