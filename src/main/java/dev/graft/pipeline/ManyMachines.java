package dev.graft.pipeline;

import dev.graft.graph.Hash128;
import dev.graft.input.FileDigest;
import dev.graft.mapping.ImportPlan;
import dev.graft.mapping.Mapping;
import dev.graft.store.Transaction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Does a run's work as the tasks of a {@link Cluster}, whose driver is this process. */
record ManyMachines(
    Cluster cluster,
    Workshop workshop,
    ImportOptions options,
    Mapping mapping,
    Inputs inputs,
    ImportPlan plan,
    Transaction transaction)
    implements Workplace {

  private record DigestTask(Assignment assignment, List<List<Split>> files)
      implements Cluster.Task<Hash128[]> {
    @Override
    public Hash128[] run(int index, Cluster.Host host) {
      assignment.folder().checkVisible();
      return files.get(index).stream()
          .map(whole -> FileDigest.of(assignment.inputs().get(whole.file()).file()))
          .toArray(Hash128[]::new);
    }
  }

  @Override
  public List<Hash128> digests() {
    Assignment assignment = assignment();
    List<Split> files = new ArrayList<>();
    for (SharedInput input : assignment.inputs()) {
      files.add(new Split(files.size(), null, null, input.size()));
    }
    List<List<Split>> groups = Split.group(files, assignment.spread().splitBytes());
    return cluster
        .run("hashing the files", groups.size(), new DigestTask(assignment, groups))
        .stream()
        .flatMap(Arrays::stream)
        .toList();
  }

  @Override
  public Phases start(OncePlan once) {
    return new ClusterEngine(cluster, assignment(), workshop, plan, once, transaction);
  }

  private Assignment assignment() {
    SharedFolder folder = new SharedFolder(transaction.scratchFolder().toAbsolutePath().toString());
    List<SharedInput> shared = new ArrayList<>();
    for (Input input : inputs.all()) {
      shared.add(SharedInput.of(input, inputs.isCopy(input.file()), folder));
    }
    Spread spread =
        Spread.of(
            Math.max(workshop.sizing().threads(), cluster.cores()),
            options.memory(),
            workshop.sizing().inputBytes(),
            workshop.base().isNew() ? 0 : workshop.base().storeBytes());
    return new Assignment(mapping.portable(), transaction.sharedBase(), folder, shared, spread);
  }
}
