package dev.graft.pipeline;

import dev.graft.graph.Code;
import dev.graft.graph.GraftException;
import dev.graft.graph.Hash128;
import dev.graft.graph.Report;
import dev.graft.graph.Report.Status;
import dev.graft.graph.Schema;
import dev.graft.input.RowFile;
import dev.graft.mapping.ImportPlan;
import dev.graft.mapping.Mapping;
import dev.graft.store.Commit;
import dev.graft.store.CommitInfo;
import dev.graft.store.Receipt;
import dev.graft.store.Snapshot;
import dev.graft.store.Store;
import dev.graft.store.Transaction;
import dev.graft.write.Findings;
import dev.graft.write.Place;
import dev.graft.write.Prune;
import dev.graft.write.Rulebook;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** One run, from the question whether it is needed to its commit. */
final class Run {
  private final ImportRequest request;
  private final Mapping mapping;
  private final Inputs inputs;
  private final ImportOptions options;
  private final Transaction transaction;
  private final Snapshot base;
  private final Crew crew;
  private final Schema schema;
  private final ImportPlan plan;
  private final Sizing sizing;
  private final RunKey key;
  private final @Nullable RejectFolder rejectFolder;
  private final LongAdder cuts = new LongAdder();
  private final Outcome outcome;
  private final List<Place> rejectPlaces = new ArrayList<>();
  private long inputBytes;

  Run(
      ImportRequest request,
      Mapping mapping,
      Inputs inputs,
      ImportOptions options,
      Transaction transaction,
      Crew crew) {
    this.request = request;
    this.mapping = mapping;
    this.inputs = inputs;
    this.options = options;
    this.transaction = transaction;
    this.crew = crew;
    base = transaction.base();
    outcome = new Outcome(base);
    schema = mapping.schemaOver(base.isNew() ? null : base.schema());
    plan = ImportPlan.compile(mapping, schema, base.names());
    long[] sizes = inputs.sizes();
    for (long size : sizes) {
      inputBytes += size;
    }
    long storeBytes = base.isNew() ? 0 : base.storeBytes();
    sizing = Sizing.of(options.threads(), options.memory(), inputs.plainBytes(sizes), storeBytes);
    key = new RunKey(mapping, request, inputs.all(), sizes);
    rejectFolder = options.rejects() == null ? null : new RejectFolder(options.rejects());
  }

  /** Without a cluster, it works on this machine. */
  Report report(@Nullable Cluster cluster) {
    try {
      Workshop workshop = workshop();
      Workplace workplace =
          cluster == null
              ? new OneMachine(workshop, transaction, crew, inputs.all(), plan)
              : new ManyMachines(cluster, workshop, options, mapping, inputs, plan, transaction);
      Receipt receipt = options.force() ? null : key.findIn(base, workplace);
      if (receipt == null) {
        return work(workplace);
      }
      return transaction.isScratch() ? planOfWhatWasDone(workplace) : upToDate(receipt);
    } catch (GraftException e) {
      if (e.code().exitCode() != Code.BAD_FILE.exitCode()) {
        throw e;
      }
      clearRejects();
      outcome.fail(e.failure());
      return outcome.report(Status.FAILED);
    }
  }

  /** Where the rejects that the report lists are, in their order. */
  List<Place> rejectPlaces() {
    return rejectPlaces;
  }

  private Report upToDate(Receipt receipt) {
    clearRejects();
    outcome.warnings.addAll(receipt.warnings());
    outcome.endPhase("hash");
    outcome.failIfWarned(options.strict());
    return outcome.report(Status.UP_TO_DATE);
  }

  /** Rules that depend on what is stored may do more in a plan than the run would bother to. */
  private Report planOfWhatWasDone(Workplace workplace) {
    Report report = work(workplace);
    return report.changes().isEmpty() && report.rejected() == 0
        ? report
        : report.withWarning(
            "this input was imported before, so run would answer up-to-date; the plan shows what"
                + " run --force would do");
  }

  private Workshop workshop() {
    return new Workshop(
        base,
        sizing,
        mapping.sources().size(),
        inputs.sourceOfFile(),
        cuts,
        transaction::scratchFolder,
        crew::checkpoint,
        options.progress());
  }

  private Report work(Workplace workplace) {
    if (!options.force()) {
      // The input or the graph has changed, so there will most likely be pages to write.
      Store.prepareToWrite();
    }
    checkFirstHeaders();
    OncePlan once = new OncePlan(plan, inputs.all(), base.ledger(), crew::throwIfFailed);
    try (Phases engine = workplace.start(once)) {
      options.progress().begin("reading", inputBytes);
      List<Hash128> digests = checkFiles(engine.read(), once);
      outcome.warnings.addAll(once.warnings());
      outcome.endPhase("read");
      Findings findings = apply(engine, once);
      List<Report.Source> read = sourcesRead(engine.tally());
      clearRejects();
      outcome.rejects =
          RejectReport.make(inputs.all(), engine.rejects(), rejectFolder, rejectPlaces);
      outcome.fail(new Guards(mapping, request, inputs, once).firstFailure(read, findings));
      outcome.failIfWarned(options.strict());
      crew.throwIfFailed();
      return outcome.hasFailed() ? outcome.report(Status.FAILED) : commit(once, digests);
    }
  }

  /** Notes the files' warnings, and returns their digests. */
  private List<Hash128> checkFiles(List<FileRead> files, OncePlan once) {
    List<Hash128> digests = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (FileRead file : files) {
      if (!once.sawSameBytes(digests.size(), file.digest())) {
        throw inputs.all().get(digests.size()).changed();
      }
      digests.add(file.digest());
      warnings.addAll(file.findings().finish());
    }
    outcome.warnings.addAll(warnings);
    return digests;
  }

  /** A wrong column in a late source should not take the reading of the earlier ones to show. */
  private void checkFirstHeaders() {
    List<Input> all = inputs.all();
    for (int i = 1; i < all.size(); i++) {
      Input input = all.get(i);
      if (input.source() != all.get(i - 1).source()) {
        try (RowFile rows = input.open()) {
          plan.bind(input.source(), input.file(), rows.layout());
        }
      }
    }
  }

  private Findings apply(Phases engine, OncePlan once) {
    Pruning pruning = new Pruning(plan, mapping.sources(), inputs, once, base.names());
    List<Prune> prunes =
        request.prune() ? pruning.select(engine.lossyRules(), outcome.warnings) : List.of();
    engine.applyNodes(new Rulebook(schema, base.packer(), plan.rules(), prunes, fileNames(), cuts));
    outcome.endPhase("nodes");
    Findings findings = engine.applyEdges();
    outcome.endPhase("edges");
    outcome.changes = transaction.summary();
    outcome.note(findings, cuts.sum());
    return findings;
  }

  /** The inputs, and then the mapping. */
  private List<String> fileNames() {
    List<String> names = inputs.names();
    names.add(mappingName());
    return names;
  }

  private String mappingName() {
    return request.mapping().getFileName().toString();
  }

  private List<Report.Source> sourcesRead(Tally tally) {
    List<Report.Source> all = new ArrayList<>();
    for (int i = 0; i < mapping.sources().size(); i++) {
      all.add(tally.report(i, mapping.sources().get(i).name()));
      if (inputs.takesPart(i)) {
        outcome.sources.add(all.get(i));
      }
    }
    return all;
  }

  private Report commit(OncePlan once, List<Hash128> digests) {
    Report soFar = outcome.report(Status.PLANNED);
    Receipt receipt = soFar.rejected() == 0 ? key.receipt(digests, outcome.warnings) : null;
    Commit commit =
        transaction.commit(
            new CommitInfo(
                "run",
                mappingName(),
                inputs.names(),
                schema,
                once.ledger(),
                soFar.rows(),
                soFar.rejected(),
                receipt));
    outcome.endPhase("commit");
    outcome.warnings.addAll(commit.warnings());
    outcome.fingerprint = commit.fingerprint();
    if (transaction.isScratch()) {
      return outcome.report(Status.PLANNED);
    }
    outcome.version = commit.version();
    return outcome.report(commit.madeVersion() ? Status.COMMITTED : Status.UNCHANGED);
  }

  private void clearRejects() {
    if (rejectFolder != null) {
      rejectFolder.clear(inputs.all());
    }
  }
}
