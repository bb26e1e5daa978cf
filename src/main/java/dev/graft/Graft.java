package dev.graft;

import dev.graft.graph.Compaction;
import dev.graft.graph.GraftException;
import dev.graft.graph.PushReport;
import dev.graft.graph.Report;
import dev.graft.graph.Schema;
import dev.graft.graph.Verification;
import dev.graft.graph.Version;
import dev.graft.mapping.Mapping;
import dev.graft.output.neo4j.Push;
import dev.graft.pipeline.Import;
import dev.graft.pipeline.ImportRequest;
import dev.graft.store.Snapshot;
import dev.graft.store.Store;
import dev.graft.store.Transaction;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A store, and all that can be done with it. It holds nothing open, and is safe for many threads.
 *
 * <p>When the data says no (too many rejects, a guard, a broken file), a method returns a {@link
 * Report} whose {@code failure} says why. A wrong call or mapping, or a fault of the store or the
 * machine, is a {@link GraftException}. Either way the store is as it was, unless the message says
 * that the outcome of a commit is unknown. Interrupting the calling thread ends a run, or a long
 * read, promptly.
 */
public final class Graft {
  /** How many versions a store keeps by itself. */
  public static final int VERSIONS_KEPT = Store.VERSIONS_KEPT;

  private final Path folder;
  private final Duration wait;

  private Graft(Path folder, Duration wait) {
    this.folder = folder;
    this.wait = wait;
  }

  /** The store in that folder. The first write makes it, if the folder is absent or empty. */
  public static Graft at(Path folder) {
    return new Graft(folder, Duration.ZERO);
  }

  /** The release of graft, such as "1.0.0". */
  public static String release() {
    String release = Graft.class.getPackage().getImplementationVersion();
    return release == null ? "unreleased" : release;
  }

  /** The same store, where a write waits this long for another writer before it is "locked". */
  public Graft waiting(Duration wait) {
    return new Graft(folder, wait);
  }

  /** Imports: commits one new version, or leaves the store as it was. */
  public Report run(ImportJob job) {
    return reporting(job, false, page -> run(job, page));
  }

  private Report run(ImportJob job, @Nullable ReportFile page) {
    if (!store().exists()) {
      Store.prepareToWrite();
    }
    ImportRequest request = job.request();
    Mapping mapping = request.readMapping();
    // The lock comes before the input: a refused writer must not have used up its pipe, and a slow
    // pipe must not commit on top of a run that began later.
    try (Transaction transaction = store().begin(wait);
        Import prepared = Import.prepare(request, mapping)) {
      return run(prepared, transaction, job, page);
    }
  }

  private static Report run(
      Import prepared, Transaction transaction, ImportJob job, @Nullable ReportFile page) {
    Report report = prepared.run(transaction, job.options());
    return page == null ? report : page.write(report, prepared, transaction);
  }

  /** Does the work of {@link #run}, but takes no lock and commits nothing. Close the plan. */
  public Plan plan(ImportJob job) {
    return reporting(job, true, page -> plan(job, page));
  }

  private Plan plan(ImportJob job, @Nullable ReportFile page) {
    try (Import prepared = job.prepare()) {
      Transaction scratch = store().beginScratch();
      try {
        return new Plan(run(prepared, scratch, job, page), scratch);
      } catch (RuntimeException | Error e) {
        scratch.close();
        throw e;
      }
    }
  }

  /** Finds out, on scratch space, whether the job is safe to run again on top of this store. */
  public Check check(ImportJob job) {
    try (Import prepared = job.prepare();
        Snapshot start = store().read()) {
      return Checker.check(prepared, job, start);
    }
  }

  /** As {@link #check}, but starting from no store. */
  public static Check checkFromNothing(ImportJob job) {
    try (Import prepared = job.prepare();
        Snapshot start = Snapshot.empty()) {
      return Checker.check(prepared, job, start);
    }
  }

  /** Throws if the mapping has a mistake, or does not fit this store's schema. Reads no input. */
  public void checkMapping(ImportJob job) {
    try (Snapshot newest = store().read()) {
      checkMapping(job.request(), newest.schema());
    }
  }

  /** As {@link #checkMapping}, but for a store that is yet to be made. */
  public static void checkMappingAlone(ImportJob job) {
    checkMapping(job.request(), null);
  }

  /**
   * Runs statements: commits one new version, or leaves the store as it was. A script that does not
   * parse is thrown as "bad-script" before any of it runs.
   */
  public Report exec(ScriptJob job) {
    return job.run(store(), wait);
  }

  /** Takes the lock for writes from code. Commit the writer, and close it in any case. */
  public GraphWriter write() {
    Transaction transaction = store().begin(wait);
    try {
      return new GraphWriter(transaction);
    } catch (RuntimeException | Error e) {
      transaction.close();
      throw e;
    }
  }

  /** Makes a new version like the one before the newest, so that a second undo redoes. */
  public Report undo() {
    return store().undo(wait);
  }

  /** Makes a new version with the graph, schema and {@code once} memory of that one. */
  public Report undo(long version) {
    return store().undoTo(version, wait);
  }

  /** Merges layers, and drops all but that many of the newest versions. */
  public Compaction compact(int keep) {
    return store().compact(keep, wait);
  }

  /** Reads the whole store; throws "corrupt", naming the file, unless all of it is sound. */
  public Verification verify() {
    return store().verify();
  }

  /** The kept versions, newest first. */
  public List<Version> log() {
    return store().log();
  }

  /** The newest version. Close it. */
  public Graph read() {
    return new Graph(store().read());
  }

  /** A kept version, or the empty graph for 0. Close it. */
  public Graph read(long version) {
    return new Graph(store().read(version));
  }

  /** The changes from one kept version to another, in either direction. Close it. */
  public Diff diff(long from, long to) {
    Store store = store();
    Snapshot before = store.read(from);
    try {
      return new Diff(before, store.read(to));
    } catch (RuntimeException | Error e) {
      before.close();
      throw e;
    }
  }

  /**
   * Brings a Neo4j database to the newest version. If that fails ("target"), the database may have
   * a part of the changes, and the next push finishes the job.
   */
  public PushReport push(PushJob job) {
    return Push.run(store(), job.options());
  }

  /** Gives the work the job's page, if it has one, and puts a fault that ends the work there. */
  private <T> T reporting(ImportJob job, boolean plan, Function<@Nullable ReportFile, T> work) {
    try (ReportFile page = job.beginReport(folder, plan)) {
      try {
        return work.apply(page);
      } catch (GraftException fault) {
        if (page != null) {
          page.write(fault);
        }
        throw fault;
      }
    }
  }

  private static void checkMapping(ImportRequest request, @Nullable Schema stored) {
    request.readMapping().schemaOver(stored);
  }

  private Store store() {
    return Store.at(folder);
  }
}
