package dev.graft.pipeline;

import dev.graft.graph.GraftException;
import dev.graft.graph.Hash128;
import dev.graft.mapping.ImportPlan;
import dev.graft.store.LayerPart;
import dev.graft.store.Transaction;
import dev.graft.write.Findings;
import dev.graft.write.Rulebook;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The driver's side of a run's phases: it starts the tasks, and adds up what they tell it. */
final class ClusterEngine implements Phases {
  private final Cluster cluster;
  private final Assignment assignment;
  private final Spread spread;
  private final Workshop workshop;
  private final ImportPlan plan;
  private final OncePlan once;
  private final Transaction transaction;
  private final RejectLog rejects;
  private final List<String> rejectFiles = new ArrayList<>();
  private final BitSet lossyRules = new BitSet();
  private final List<Findings> findings = new ArrayList<>();
  private Cluster.@Nullable Shuffle shuffle;
  private @Nullable ApplyTask edgeTask;

  /** Brings the readers' summaries to the driver. */
  private record Collect() implements Cluster.Receiver<ReadTask.Summary[]> {
    @Override
    public ReadTask.Summary[] receive(
        int address, Iterator<Cluster.Delivery> deliveries, Cluster.Host host) {
      List<ReadTask.Summary> summaries = new ArrayList<>();
      deliveries.forEachRemaining(each -> summaries.add((ReadTask.Summary) each.content()));
      return summaries.toArray(new ReadTask.Summary[0]);
    }
  }

  ClusterEngine(
      Cluster cluster,
      Assignment assignment,
      Workshop workshop,
      ImportPlan plan,
      OncePlan once,
      Transaction transaction) {
    this.cluster = cluster;
    this.assignment = assignment;
    this.workshop = workshop;
    this.plan = plan;
    this.once = once;
    this.transaction = transaction;
    spread = assignment.spread();
    rejects = workshop.newRejectLog();
  }

  @Override
  public List<FileRead> read() {
    Map<Integer, Hash128> digests = new HashMap<>();
    List<List<Split>> splits = Split.group(survey(digests), spread.splitBytes());
    List<Map<String, Long>> linesApplied = new ArrayList<>();
    for (int file = 0; file < assignment.inputs().size(); file++) {
      linesApplied.add(once.linesApplied(file));
    }
    shuffle =
        cluster.shuffle(
            splits.size(),
            spread.driverAddress() + 1,
            new ReadTask(assignment, splits, linesApplied));
    List<FileRead> files = new ArrayList<>();
    for (ReadTask.Summary summary :
        shuffle.deliver("reading", spread.driverAddress(), 1, new Collect()).get(0)) {
      if (summary.fault() != null) {
        throw new GraftException(summary.fault(), null);
      }
      for (ReadTask.SplitRead split : summary.splits()) {
        note(split, digests.getOrDefault(split.file(), split.digest()), files);
      }
      lossyRules.or(summary.lossyRules());
      add(summary.account());
    }
    return files;
  }

  private void note(ReadTask.SplitRead split, @Nullable Hash128 digest, List<FileRead> files) {
    if (split.file() < files.size()) {
      files.get(split.file()).findings().addAll(split.findings());
    } else if (digest != null) {
      files.add(new FileRead(digest, split.findings()));
    } else {
      // The survey met a fault that no reader met.
      throw assignment.inputs().get(split.file()).input(assignment.mapping().parse()).changed();
    }
  }

  /** Splits the files, and notes the digests of those that it reads to do so. */
  private List<Split> survey(Map<Integer, Hash128> digests) {
    List<Split> splits = new ArrayList<>();
    List<Integer> large = new ArrayList<>();
    for (int file = 0; file < assignment.inputs().size(); file++) {
      long size = assignment.inputs().get(file).size();
      if (size > spread.splitBytes()) {
        large.add(file);
      } else {
        splits.add(new Split(file, null, null, size));
      }
    }
    for (SurveyTask.Survey survey :
        cluster.run("splitting the files", large.size(), new SurveyTask(assignment, large))) {
      splits.addAll(survey.splits());
      if (survey.digest() != null) {
        digests.put(survey.splits().get(0).file(), survey.digest());
      }
    }
    splits.sort((left, right) -> Integer.compare(left.file(), right.file()));
    return splits;
  }

  @Override
  public BitSet lossyRules() {
    return lossyRules;
  }

  @Override
  public void applyNodes(Rulebook rulebook) {
    List<Integer> prunes = rulebook.prunes().stream().map(plan.prunes()::indexOf).toList();
    workshop.progress().begin("writing", 2L * spread.partitions());
    ApplyTask task = new ApplyTask(assignment, prunes, rulebook.files(), null);
    List<ApplyTask.Result> results = apply("writing nodes", spread.nodeAddress(0), task);
    Map<Integer, String> facts = new HashMap<>();
    for (int partition = 0; partition < results.size(); partition++) {
      String file = results.get(partition).facts();
      if (file != null) {
        facts.put(partition, file);
      }
    }
    edgeTask = task.forEdges(new SharedFacts(assignment.folder(), spread, facts));
  }

  @Override
  public Findings applyEdges() {
    apply(
        "writing edges",
        spread.edgeAddress(0),
        Objects.requireNonNull(edgeTask, "nodes come first"));
    return findings.stream().reduce(Findings::plus).orElseThrow();
  }

  private List<ApplyTask.Result> apply(String title, int firstAddress, ApplyTask task) {
    List<ApplyTask.Result> results =
        Objects.requireNonNull(shuffle, "reading comes first")
            .deliver(title, firstAddress, spread.partitions(), task);
    for (ApplyTask.Result result : results) {
      transaction.add(LayerPart.fromBytes(result.part()));
      findings.add(result.findings());
      add(result.account());
      workshop.progress().advance(1);
    }
    return results;
  }

  private void add(Desk.Account account) {
    rejects.tally().add(account.tally());
    workshop.cuts().add(account.cuts());
    if (account.rejects() != null) {
      rejectFiles.add(account.rejects());
    }
  }

  @Override
  public Tally tally() {
    return rejects.tally();
  }

  /** They stream through the driver, which spills them as one machine does. */
  @Override
  public RejectLog.Sorted rejects() {
    for (String file : rejectFiles) {
      rejects.load(assignment.folder().resolve(file));
    }
    return RejectLog.sort(List.of(rejects), workshop.sizing().pieceBytes());
  }

  @Override
  public void close() {
    try (rejects) {
      if (shuffle != null) {
        shuffle.close();
      }
    }
  }
}
