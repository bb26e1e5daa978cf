package dev.graft.output.statements;

import dev.graft.graph.Change;
import dev.graft.graph.Code;
import dev.graft.graph.Edge;
import dev.graft.graph.GraftException;
import dev.graft.graph.Node;
import dev.graft.graph.Schema;
import dev.graft.graph.Texts;
import dev.graft.output.Content;
import dev.graft.output.Difference;
import dev.graft.output.Warnings;
import java.io.IOException;
import java.io.Writer;

/**
 * Exports and diffs in NebulaGraph's nGQL. What it cannot hold is refused before the first line.
 */
public final class Ngql {
  private Ngql() {}

  public static void export(Content content, Writer out, Warnings warnings) throws IOException {
    Schema schema = content.schema();
    requireTagged(schema);
    if (mayHaveEdgeIds(schema)) {
      content.edges().forEach(Ngql::requireNoId);
    }
    NgqlStatements script = start(Schema.OPEN, schema, out, warnings);
    for (Node node : content.nodes()) {
      script.write(node);
    }
    for (Edge edge : content.edges()) {
      script.write(edge);
    }
  }

  public static void diff(Difference difference, Writer out, Warnings warnings) throws IOException {
    Schema before = difference.schemaBefore();
    Schema after = difference.schemaAfter();
    requireTagged(after);
    if (mayHaveEdgeIds(after)) {
      for (Change change : difference.changes()) {
        if (change.entity() instanceof Edge edge) {
          requireNoId(edge);
        }
      }
    }
    NgqlStatements script = start(before, after, out, warnings);
    for (Change change : difference.changes()) {
      apply(change, script);
    }
  }

  private static void apply(Change change, NgqlStatements script) throws IOException {
    if (change.after() instanceof Node node) {
      script.write(node);
      // Only now, since a vertex goes with its last tag.
      if (change.before() instanceof Node old) {
        script.deleteTags(old, node.labels());
      }
    } else if (change.after() instanceof Edge edge) {
      script.write(edge);
    } else if (change.before() instanceof Node node) {
      script.delete(node);
    } else if (change.before() instanceof Edge edge) {
      script.delete(edge);
    }
  }

  private static NgqlStatements start(Schema before, Schema after, Writer out, Warnings warnings)
      throws IOException {
    String key = after.edgeKey();
    if (key != null && before.edgeKey() == null) {
      warnings.add("nGQL does not declare the edge key " + Texts.quote(key));
    }
    NgqlStatements script = new NgqlStatements(before, after, out);
    script.declare();
    return script;
  }

  private static boolean mayHaveEdgeIds(Schema schema) {
    return schema.edgeIds() || schema.edgeKey() != null;
  }

  private static void requireTagged(Schema schema) {
    if (schema.model() != Schema.Model.TAGGED) {
      throw new GraftException(
          Code.UNREPRESENTABLE,
          "nGQL holds only tagged graphs, and this one is " + schema.model() + "; use gql");
    }
  }

  private static void requireNoId(Edge edge) {
    if (edge.id() != null) {
      throw new GraftException(
          Code.UNREPRESENTABLE,
          edge.describe() + " has an id, and in nGQL an edge has only a rank; use csv or gql");
    }
  }
}
