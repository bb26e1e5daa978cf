package dev.graft;

import dev.graft.graph.Code;
import dev.graft.graph.Dialect;
import dev.graft.graph.GraftException;
import dev.graft.graph.Progress;
import dev.graft.graph.Report;
import dev.graft.graph.Result;
import dev.graft.graph.Schema;
import dev.graft.input.InputFile;
import dev.graft.script.CheckedScript;
import dev.graft.script.edit.GraphEditor;
import dev.graft.script.text.ScriptText;
import dev.graft.store.Snapshot;
import dev.graft.store.Store;
import dev.graft.store.Transaction;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** GQL or nGQL statements, with the options to run them. Each method changes this object. */
public final class ScriptJob {
  /** Gives the text to the work, for as long as that takes. */
  private interface Source {
    Report lend(Function<ScriptText, Report> work);
  }

  private final Source source;
  private @Nullable Dialect dialect;
  private boolean keepGoing;
  private boolean dryRun;
  private Consumer<Result> results = result -> {};
  private Progress progress = Progress.SILENT;

  private ScriptJob(Source source) {
    this.source = source;
  }

  /** The statements in a file, whose extension, if it is gql or ngql, gives the dialect. */
  public static ScriptJob of(Path file) {
    String name = String.valueOf(file.getFileName());
    ScriptJob job = new ScriptJob(work -> lendFile(new InputFile(file, name), work));
    for (Dialect each : Dialect.values()) {
      if (name.toUpperCase(Locale.ROOT).endsWith("." + each.name())) {
        job.dialect = each;
      }
    }
    return job;
  }

  /** The statements in a text. */
  public static ScriptJob ofText(String statements) {
    return new ScriptJob(work -> work.apply(ScriptText.of("<text>", statements)));
  }

  /** The statements in a stream, which is read to its end before any of them runs. */
  public static ScriptJob of(InputStream statements) {
    return new ScriptJob(work -> lendCopy(InputFile.spool(statements, "-", scratch()), work));
  }

  /** By default it is that of the store's model, and GQL for a new store. */
  public ScriptJob dialect(Dialect dialect) {
    this.dialect = dialect;
    return this;
  }

  /** True leaves out each statement that fails, lists it as a reject, and commits the others. */
  public ScriptJob keepGoing(boolean keepGoing) {
    this.keepGoing = keepGoing;
    return this;
  }

  /** True takes no lock and commits nothing. */
  public ScriptJob dryRun(boolean dryRun) {
    this.dryRun = dryRun;
    return this;
  }

  /** Gives the listener each statement's result as it comes, which is before the commit. */
  public ScriptJob results(Consumer<Result> results) {
    this.results = results;
    return this;
  }

  /** Tells the listener how many statements have run. */
  public ScriptJob progress(Progress progress) {
    this.progress = progress;
    return this;
  }

  Report run(Store store, Duration wait) {
    if (!dryRun) {
      Store.prepareToWrite();
    }
    return source.lend(
        text -> {
          CheckedScript script = CheckedScript.of(text, dialectFor(text, store));
          try (Transaction transaction = dryRun ? store.beginScratch() : store.begin(wait)) {
            long memory = GraphEditor.defaultMemory();
            return script.run(
                transaction, new CheckedScript.Options(keepGoing, memory, results, progress));
          }
        });
  }

  private Dialect dialectFor(ScriptText text, Store store) {
    if (!store.exists()) {
      return dialect != null ? dialect : Dialect.GQL;
    }
    try (Snapshot newest = store.read()) {
      Schema.Model model = newest.schema().model();
      if (dialect != null) {
        CheckedScript.checkFits(text, dialect, model);
      }
      return Dialect.of(model);
    }
  }

  private static Report lendFile(InputFile file, Function<ScriptText, Report> work) {
    if (Files.notExists(file.path()) || Files.isDirectory(file.path())) {
      throw new GraftException(
          Code.USAGE, "there is no such script; check the path", file.path().toString(), 0);
    }
    return file.isStream()
        ? lendCopy(file.spooled(scratch()), work)
        : work.apply(ScriptText.of(file.name(), file.path()));
  }

  private static Report lendCopy(InputFile copy, Function<ScriptText, Report> work) {
    try {
      return work.apply(ScriptText.of(copy.name(), copy.path()));
    } finally {
      // If it stays, it lies among the system's temporary files, and is left to the system.
      copy.path().toFile().delete();
    }
  }

  private static Path scratch() {
    return Path.of(System.getProperty("java.io.tmpdir"));
  }
}
