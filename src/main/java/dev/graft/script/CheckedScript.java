package dev.graft.script;

import dev.graft.graph.ChangeSummary;
import dev.graft.graph.Code;
import dev.graft.graph.Dialect;
import dev.graft.graph.Failure;
import dev.graft.graph.GraftException;
import dev.graft.graph.Progress;
import dev.graft.graph.Reject;
import dev.graft.graph.Rejection;
import dev.graft.graph.Report;
import dev.graft.graph.Result;
import dev.graft.graph.Schema;
import dev.graft.graph.Type;
import dev.graft.script.edit.EditAccount;
import dev.graft.script.edit.GraphEditor;
import dev.graft.script.run.Session;
import dev.graft.script.text.ScriptText;
import dev.graft.script.text.Splitter;
import dev.graft.store.Snapshot;
import dev.graft.store.Transaction;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** A script in which every statement parses, binds its names and is one that graft covers. */
public final class CheckedScript {
  /**
   * How a script runs.
   *
   * @param memory how many bytes of changes stay in memory
   * @param results hears the result of each statement that has one, as soon as it has succeeded
   */
  public record Options(
      boolean keepGoing, long memory, Consumer<Result> results, Progress progress) {}

  private static final String CLUSTER_WARNING =
      "passed over what only a cluster needs: indexes, jobs, console lines or cluster options";

  private final ScriptText text;
  private final Dialect dialect;
  private final Statements statements;
  private long count;
  private long checkNanos;

  private CheckedScript(ScriptText text, Dialect dialect) {
    this.text = text;
    this.dialect = dialect;
    statements = new Statements(dialect);
  }

  /** Reads the whole script, and keeps none of it; its first mistake is a {@code bad-script}. */
  public static CheckedScript of(ScriptText text, Dialect dialect) {
    long start = System.nanoTime();
    CheckedScript script = new CheckedScript(text, dialect);
    try (Splitter splitter = new Splitter(text, dialect)) {
      for (; splitter.next(); script.count++) {
        GraphEditor.stopIfInterrupted();
        script.statements.current(splitter);
      }
    } catch (GraftException e) {
      throw script.count == 0 && e.code() == Code.BAD_SCRIPT
          ? withDialectHint(e, text, dialect)
          : e;
    }
    script.checkNanos = System.nanoTime() - start;
    return script;
  }

  /** Adds the likely cause to a mistake in a first statement that the other dialect takes. */
  private static GraftException withDialectHint(GraftException e, ScriptText text, Dialect tried) {
    Dialect other = tried == Dialect.GQL ? Dialect.NGQL : Dialect.GQL;
    try (Splitter splitter = new Splitter(text, other)) {
      if (!splitter.next()) {
        return e;
      }
      new Statements(other).current(splitter);
    } catch (GraftException wrongThereToo) {
      return e;
    }
    Failure failure = e.failure();
    String hint =
        "\n  the script is read as %s, but starts like %s; see --dialect and --store"
            .formatted(tried, other);
    return new GraftException(e.code(), failure.message() + hint, text.name(), failure.line());
  }

  /** Throws a {@code bad-script} error unless the dialect works on that model. */
  public static void checkFits(ScriptText text, Dialect dialect, Schema.Model model) {
    if (Dialect.of(model) != dialect) {
      String message =
          "the script is read as %s, but the store is %s, which takes %s; see --dialect and --store"
              .formatted(dialect, model, Dialect.of(model));
      try (Splitter splitter = new Splitter(text, dialect)) {
        throw splitter.next() ? splitter.mistake(message, 1, 1) : text.mistake(message, 1, 1);
      }
    }
  }

  /** Runs the statements and commits, unless one fails and the options do not keep going. */
  public Report run(Transaction transaction, Options options) {
    long start = System.nanoTime() - checkNanos;
    Snapshot base = transaction.base();
    Schema schema =
        base.isNew() && dialect == Dialect.NGQL
            ? new Schema(Schema.Model.TAGGED, Type.STRING, true, null, Map.of(), Map.of())
            : base.schema();
    checkFits(text, dialect, schema.model());
    List<Reject> rejects = new ArrayList<>();
    Map<Code, Long> byCode = new EnumMap<>(Code.class);
    options.progress().begin("statements", count);
    try (GraphEditor graph = new GraphEditor(transaction, schema, options.memory());
        Splitter splitter = new Splitter(text, dialect)) {
      Session session = new Session(graph);
      long done = 0;
      for (; (rejects.isEmpty() || options.keepGoing()) && splitter.next(); done++) {
        try {
          runCurrent(splitter, session, options);
        } catch (Rejection e) {
          byCode.merge(e.code(), 1L, Long::sum);
          if (rejects.size() < Report.MOST_LISTED) {
            rejects.add(new Reject(text.name(), splitter.line(), e.code(), e.reason()));
          }
        }
      }
      Report.Source source = new Report.Source(text.name(), done, 0, byCode);
      if (!rejects.isEmpty() && !options.keepGoing()) {
        return failed(base, source, rejects.get(0));
      }
      boolean cluster = session.metClusterMatter() || splitter.sawConsoleLine();
      List<String> warnings = cluster ? List.of(CLUSTER_WARNING) : List.of();
      return graph.commit(new EditAccount("exec", source, rejects, warnings, start));
    }
  }

  private void runCurrent(Splitter splitter, Session session, Options options) {
    GraphEditor.stopIfInterrupted();
    options.progress().advance(1);
    Result result =
        session.run(statements.current(splitter), statements.literals(), splitter.line());
    if (result != null) {
      options.results().accept(result);
    }
  }

  private static Report failed(Snapshot base, Report.Source source, Reject reject) {
    return new Report(
        Report.Status.FAILED,
        base.version(),
        base.fingerprint(),
        ChangeSummary.NONE,
        List.of(source),
        List.of(reject),
        List.of(),
        List.of(),
        Map.of(),
        new Failure(reject.code(), reject.message(), reject.file(), reject.line()));
  }
}
