package dev.graft.script.run;

import dev.graft.graph.Result;
import dev.graft.script.edit.GraphEditor;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the statements of one script share. */
public final class Session {
  private final GraphEditor graph;
  private final Set<String> repeatable = new HashSet<>();
  private List<Object> literals = List.of();
  private @Nullable Result result;
  private boolean metClusterMatter;
  private boolean createdSpace;

  public Session(GraphEditor graph) {
    this.graph = graph;
  }

  public GraphEditor graph() {
    return graph;
  }

  /** Runs a statement whole or not at all, and returns its result if it has one. */
  public @Nullable Result run(Statement statement, List<Object> itsLiterals, long line) {
    literals = itsLiterals;
    result = null;
    graph.atomically(line, () -> statement.run(this));
    return result;
  }

  Object literal(int index) {
    return literals.get(index);
  }

  void give(Result statementResult) {
    result = statementResult;
  }

  /** Notes something that only a cluster has a use for. */
  public void passOverClusterMatter() {
    metClusterMatter = true;
  }

  public boolean metClusterMatter() {
    return metClusterMatter;
  }

  /** Notes a {@code CREATE SPACE}, and returns whether it is the script's first. */
  public boolean createSpace() {
    boolean first = !createdSpace;
    createdSpace = true;
    return first;
  }

  /** The declarations that a dump, loaded again, may repeat once more. Callers change it. */
  public Set<String> repeatable() {
    return repeatable;
  }
}
