package dev.graft.output.neo4j;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;

/** Writes statements as a script. Only the last line of a statement ends in a semicolon. */
final class ScriptWriter implements Destination {
  private static final int ROWS = 2000;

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
    statements.forEach(statement -> LiteralRows.statements(statement).forEach(this::define));
  }

  @Override
  public void sweep(Cypher.Sweep sweep, List<?> rows) {
    if (rows.isEmpty()) {
      define(sweep.whole());
    } else {
      write(List.of(new Statement(sweep.whole(), rows)));
    }
  }
}
