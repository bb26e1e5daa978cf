package dev.graft.pipeline;

import dev.graft.graph.Hash128;
import dev.graft.input.FileDigest;
import dev.graft.mapping.ImportPlan;
import dev.graft.store.Transaction;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** Does a run's work with this process's threads. */
final class OneMachine implements Workplace {
  private final Workshop workshop;
  private final Transaction transaction;
  private final Crew crew;
  private final Crew.Team readers;
  private final List<Input> inputs;
  private final ImportPlan plan;

  OneMachine(
      Workshop workshop, Transaction transaction, Crew crew, List<Input> inputs, ImportPlan plan) {
    this.workshop = workshop;
    this.transaction = transaction;
    this.crew = crew;
    this.inputs = inputs;
    this.plan = plan;
    readers = crew.team("reader", workshop.sizing().threads());
  }

  @Override
  public List<Hash128> digests() {
    Hash128[] digests = new Hash128[inputs.size()];
    AtomicInteger next = new AtomicInteger();
    readers.run(
        member -> {
          for (int file; (file = next.getAndIncrement()) < digests.length; crew.checkpoint()) {
            digests[file] = FileDigest.of(inputs.get(file).file());
          }
        });
    return Arrays.asList(digests);
  }

  @Override
  public Phases start(OncePlan once) {
    return new Engine(
        workshop, transaction, crew, readers, ring -> new Feed(inputs, plan, once, ring));
  }
}
