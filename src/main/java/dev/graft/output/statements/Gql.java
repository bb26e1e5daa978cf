package dev.graft.output.statements;

import dev.graft.graph.Change;
import dev.graft.graph.Code;
import dev.graft.graph.Edge;
import dev.graft.graph.Entity;
import dev.graft.graph.GraftException;
import dev.graft.graph.Node;
import dev.graft.graph.Schema;
import dev.graft.graph.Schema.Model;
import dev.graft.graph.Texts;
import dev.graft.output.Content;
import dev.graft.output.Difference;
import dev.graft.output.Warnings;
import java.io.IOException;
import java.io.Writer;
import java.util.Objects;
import java.util.stream.StreamSupport;

/** Exports and diffs in Ultipa's GQL: which statements they need, and in what order. */
public final class Gql {
  private final Schema before;
  private final Schema after;
  private final GqlStatements script;

  private Gql(Schema before, Schema after, Writer out) {
    this.before = before;
    this.after = after;
    script = new GqlStatements(before, after, out);
  }

  public static void export(Content content, Writer out, Warnings warnings) throws IOException {
    Gql gql = new Gql(Schema.OPEN, content.schema(), out);
    gql.warnOfSchema(warnings);
    gql.script.alterEdgeIdentity(content.edges());
    for (Node node : content.nodes()) {
      gql.script.write(node);
    }
    for (Edge edge : content.edges()) {
      gql.script.write(edge, content.hasEndsOf(edge));
    }
  }

  public static void diff(Difference difference, Writer out, Warnings warnings) throws IOException {
    Gql gql = new Gql(difference.schemaBefore(), difference.schemaAfter(), out);
    gql.requireEdgeKeyKept();
    gql.warnOfSchema(warnings);
    // Edges go first, so that nodes can be deleted and the identity of edges can change.
    for (Change change : difference.changes()) {
      if (change.before() instanceof Edge old && gql.mustDelete(change)) {
        gql.script.delete(old);
      }
    }
    gql.script.alterEdgeIdentity(edgesAfter(difference));
    boolean strandsEdges = difference.strandsEdges();
    for (Change change : difference.changes()) {
      if (change.before() instanceof Node old && gql.mustDelete(change)) {
        gql.script.delete(old, strandsEdges || change.after() != null);
      }
      if (change.after() instanceof Node node) {
        gql.script.write(node);
      } else if (change.after() instanceof Edge edge) {
        gql.script.write(edge, difference.hasEndsOf(edge));
      }
    }
  }

  /** The edges that are created or updated. */
  private static Iterable<Edge> edgesAfter(Difference difference) {
    return () ->
        StreamSupport.stream(difference.changes().spliterator(), false)
            .map(Change::after)
            .filter(Edge.class::isInstance)
            .map(Edge.class::cast)
            .iterator();
  }

  /** Whether the entity is gone, or has changed in a way that a store refuses to overwrite. */
  private boolean mustDelete(Change change) {
    Entity old = change.before();
    Entity now = change.after();
    if (old == null || now == null) {
      return now == null;
    }
    boolean keyMatters = old instanceof Edge edge && edge.id() != null && after.edgeKey() != null;
    return keyMatters || (before.model() == Model.TYPED && !old.labels().equals(now.labels()));
  }

  private void requireEdgeKeyKept() {
    String key = before.edgeKey();
    if (key != null && !Objects.equals(key, after.edgeKey())) {
      throw new GraftException(
          Code.UNREPRESENTABLE,
          "the edge key "
              + Texts.quote(key)
              + " is gone in the second version, and GQL cannot drop one; export that version");
    }
  }

  private void warnOfSchema(Warnings warnings) {
    if (after.model() == Model.TAGGED) {
      warnings.add(
          "GQL has no tags: the script is for an open graph, with properties named tag.name;"
              + " ngql keeps the tags and their schema");
    } else if (after.model() == Model.TYPED && before.model() == Model.OPEN) {
      warnings.add(
          "GQL does not declare the typed schema: on a new store the script makes an open graph;"
              + " the csv export keeps the schema");
    } else if (!before.nodes().equals(after.nodes()) || !before.edges().equals(after.edges())) {
      warnings.add(
          "the schema differs between these versions, and GQL does not declare it;"
              + " run a mapping with the new graph section before the script");
    } else if (!before.idType().equals(after.idType())) {
      warnings.add("GQL does not declare idType " + after.idType() + "; the ids stay as they are");
    }
  }
}
