package dev.graft.output.neo4j;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;

/** Writes statements as a script. Only the last line of a statement ends in a semicolon. */
final class ScriptWriter implements Destination {
  /** The time that Cypher's compiler takes for a row grows with the length of the statement. */
  private static final int ROWS = 200;

  private final Appendable out;

  private ScriptWriter(Appendable out) {
    this.out = out;
  }

  /** Writes a script that may run twice. */
  static void write(Appendable out, Consumer<ChangeWriter> body) throws IOException {
    ChangeWriter changes = new ChangeWriter(new ScriptWriter(out), ROWS, false);
    try {
      body.accept(changes);
      changes.finish();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  @Override
  public void define(String statement) {
    try {
      out.append(statement).append(";\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void write(List<Statement> statements) {
    statements.forEach(statement -> define(statement.withLiterals()));
  }

  @Override
  public void sweep(Cypher.Sweep sweep, List<?> rows) {
    define(rows.isEmpty() ? sweep.whole() : new Statement(sweep.whole(), rows).withLiterals());
  }
}
