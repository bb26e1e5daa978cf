package dev.graft.script.ngql;

import dev.graft.graph.Kind;
import dev.graft.script.edit.Rules;
import dev.graft.script.ngql.NgqlParser.DeleteEdgeContext;
import dev.graft.script.ngql.NgqlParser.DeleteTagContext;
import dev.graft.script.ngql.NgqlParser.DeleteVertexContext;
import dev.graft.script.run.Scope;
import dev.graft.script.run.Statement;
import java.util.List;
import java.util.Map;

/** The {@code DELETE} statements. Deleting what is absent does nothing. */
final class Deletes {
  private Deletes() {}

  static Statement of(DeleteVertexContext statement, Reads constants) {
    List<Target> targets = Target.of(statement.vids(), constants);
    boolean withEdges = statement.WITH() != null;
    return session -> {
      Scope scope = new Scope(session, 0);
      for (Target target : targets) {
        if (withEdges) {
          session.graph().deleteNode(target.vertex(scope), true);
        } else {
          session.graph().deleteNodeKeepingEdges(target.vertex(scope));
        }
      }
    };
  }

  static Statement of(DeleteEdgeContext statement, Reads constants) {
    List<Target> targets = Target.of(statement.edges(), constants);
    return ofLabels(Kind.RANKED_EDGE, List.of(statement.key().value), targets);
  }

  static Statement of(DeleteTagContext statement, Reads constants) {
    List<Target> targets = Target.of(statement.vids(), constants);
    return ofLabels(Kind.NODE, NgqlStatements.namesOf(statement.labels()), targets);
  }

  /** With no tags named it takes them all, and so the vertex. */
  private static Statement ofLabels(Kind kind, List<String> labels, List<Target> targets) {
    return session -> {
      Scope scope = new Scope(session, 0);
      labels.forEach(label -> Space.declared(scope.schema(), kind, label));
      targets.forEach(target -> target.write(Rules.DELETE, labels, Map.of(), scope));
    };
  }
}
