package dev.graft;

import dev.graft.graph.Allowance;
import dev.graft.graph.Progress;
import dev.graft.pipeline.Import;
import dev.graft.pipeline.ImportOptions;
import dev.graft.pipeline.ImportRequest;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A mapping, with the options to run it with. Each method changes this object and returns it, so it
 * is not for several threads at once. A job may be run any number of times.
 */
public final class ImportJob {
  private final Path mapping;
  private final Map<String, String> variables = new LinkedHashMap<>();
  private final Map<String, List<Path>> inputs = new LinkedHashMap<>();
  private final Set<String> only = new LinkedHashSet<>();
  private Map<String, String> environment = System.getenv();
  private InputStream standardInput = System.in;
  private @Nullable Allowance maxRejects;
  private @Nullable Allowance maxPrune;
  private @Nullable Path rejects;
  private @Nullable Path report;
  private Progress progress = Progress.SILENT;
  private int threads = Runtime.getRuntime().availableProcessors();
  private long memory;
  private boolean prune = true;
  private boolean force;
  private boolean strict;

  private ImportJob(Path mapping) {
    this.mapping = mapping;
  }

  /** A job for the mapping in that YAML file, which is read each time the job is run. */
  public static ImportJob of(Path mapping) {
    return new ImportJob(mapping);
  }

  /** Sets {@code ${name}} in the mapping. */
  public ImportJob variable(String name, String value) {
    variables.put(name, value);
    return this;
  }

  /** Where variables that are not set are looked up; by default, the process's environment. */
  public ImportJob environment(Map<String, String> environment) {
    this.environment = environment;
    return this;
  }

  /** Reads a source from this file or glob instead of its own. Call it again to add more. */
  public ImportJob input(String source, Path path) {
    Path named = path.toString().equals("-") ? path : path.toAbsolutePath();
    inputs.computeIfAbsent(source, name -> new ArrayList<>()).add(named);
    return this;
  }

  /** Leaves out the sources that are not named so. Call it again to add more. */
  public ImportJob only(String source) {
    only.add(source);
    return this;
  }

  /** What the path {@code -} reads; by default, the process's standard input. */
  public ImportJob standardInput(InputStream standardInput) {
    this.standardInput = standardInput;
    return this;
  }

  /** Replaces every {@code maxRejects} of the mapping. */
  public ImportJob maxRejects(Allowance maxRejects) {
    this.maxRejects = maxRejects;
    return this;
  }

  /** Replaces the mapping's {@code maxPrune}. */
  public ImportJob maxPrune(Allowance maxPrune) {
    this.maxPrune = maxPrune;
    return this;
  }

  /** False says that the input is partial: nothing is pruned, and {@code minRows} is lifted. */
  public ImportJob prune(boolean prune) {
    this.prune = prune;
    return this;
  }

  /** Writes rejected rows to this folder; by default they are only reported. */
  public ImportJob rejects(Path folder) {
    this.rejects = folder;
    return this;
  }

  /** Makes a run or a plan write an HTML page of what it did to this file, also if it fails. */
  public ImportJob report(Path file) {
    this.report = file;
    return this;
  }

  /** True compares every row, even where the same files were imported before. */
  public ImportJob force(boolean force) {
    this.force = force;
    return this;
  }

  /** True makes any warning fail the run. */
  public ImportJob strict(boolean strict) {
    this.strict = strict;
    return this;
  }

  /** By default, one for each core. The result does not depend on it. */
  public ImportJob threads(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be at least 1, not " + threads);
    }
    this.threads = threads;
    return this;
  }

  /** Spills to disk past this many bytes. The result does not depend on it. */
  public ImportJob memory(long bytes) {
    if (bytes < 1) {
      throw new IllegalArgumentException("memory must be at least 1 byte, not " + bytes);
    }
    this.memory = bytes;
    return this;
  }

  /** Tells the listener how far a run has come. */
  public ImportJob progress(Progress progress) {
    this.progress = progress;
    return this;
  }

  /** Reads the mapping and finds the input. */
  Import prepare() {
    return Import.prepare(request());
  }

  /** Begins the page, if one is wanted. */
  @Nullable ReportFile beginReport(Path store, boolean plan) {
    return report == null ? null : new ReportFile(report, mapping, store, plan);
  }

  ImportRequest request() {
    return new ImportRequest(
        mapping,
        variables,
        environment,
        inputs,
        only,
        maxRejects,
        maxPrune,
        prune,
        standardInput,
        Graft.release());
  }

  ImportOptions options() {
    return new ImportOptions(threads, memory, force, strict, rejects, progress);
  }

  /** The options of a run that compares every row, whatever the store remembers. */
  ImportOptions forced() {
    return new ImportOptions(threads, memory, true, strict, rejects, progress);
  }

  /** The options of a run that repeats another, and leaves that one's reject files alone. */
  ImportOptions repeated(int otherThreads) {
    return new ImportOptions(otherThreads, memory, true, strict, null, progress);
  }
}
