package dev.graft.pipeline;

import dev.graft.store.Transaction;
import dev.graft.write.Findings;
import dev.graft.write.NodeFacts;
import dev.graft.write.Rulebook;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.function.Function;

/** The readers, the ring and the partition workers of one run, and the phases they go through. */
final class Engine implements Phases {
  private final Workshop workshop;
  private final Transaction transaction;
  private final Crew crew;
  private final Crew.Team readerThreads;
  private final Crew.Team workerThreads;
  private final NodeSets sets;
  private final Ring ring;
  private final Feed feed;
  private final Reader[] readers;
  private final Partition[] partitions;

  Engine(
      Workshop workshop,
      Transaction transaction,
      Crew crew,
      Crew.Team readerThreads,
      Function<Ring, Feed> feeding) {
    this.workshop = workshop;
    this.transaction = transaction;
    this.crew = crew;
    this.readerThreads = readerThreads;
    Sizing sizing = workshop.sizing();
    workerThreads = crew.team("worker", sizing.threads());
    sets = new NodeSets(sizing.buckets(), workshop.base().hasher());
    ring = new Ring(sizing.ringSlots(), sizing.threads());
    feed = feeding.apply(ring);
    readers = new Reader[sizing.threads()];
    partitions = new Partition[sizing.threads()];
    // Each is made by its own thread, which keeps their hot fields on cache lines of their own.
    readerThreads.run(member -> readers[member] = new Reader(workshop));
    workerThreads.run(member -> partitions[member] = new Partition(member, workshop, sets));
  }

  @Override
  public List<FileRead> read() {
    CountDownLatch gathered =
        workerThreads.start(member -> ring.consume(member, partitions[member]::gather));
    crew.await(readerThreads.start(member -> readers[member].read(feed, ring)));
    ring.end();
    crew.await(gathered);
    crew.throwIfFailed();
    return feed.finish();
  }

  @Override
  public BitSet lossyRules() {
    BitSet rules = new BitSet();
    for (Reader reader : readers) {
      rules.or(reader.lossyRules());
    }
    return rules;
  }

  @Override
  public void applyNodes(Rulebook rulebook) {
    Sizing sizing = workshop.sizing();
    workshop
        .progress()
        .begin("writing", (long) sizing.buckets().count() * Partition.STEPS_PER_BUCKET);
    workerThreads.run(
        member ->
            partitions[member].applyNodes(rulebook, transaction.writer(sizing.segmentBytes())));
  }

  @Override
  public Findings applyEdges() {
    NodeFacts facts = sets.facts();
    Findings[] shares = new Findings[partitions.length];
    workerThreads.run(member -> shares[member] = partitions[member].applyEdges(facts));
    Findings all = shares[0];
    for (int i = 1; i < shares.length; i++) {
      all = all.plus(shares[i]);
    }
    return all;
  }

  @Override
  public Tally tally() {
    Tally all = workshop.newTally();
    for (RejectLog log : rejectLogs()) {
      all.add(log.tally().numbers());
    }
    return all;
  }

  @Override
  public RejectLog.Sorted rejects() {
    return RejectLog.sort(rejectLogs(), workshop.sizing().pieceBytes());
  }

  private List<RejectLog> rejectLogs() {
    List<RejectLog> logs = new ArrayList<>();
    for (int i = 0; i < readers.length; i++) {
      logs.add(readers[i].rejects());
      logs.add(partitions[i].rejects());
    }
    return logs;
  }

  @Override
  public void close() {
    feed.close();
    for (int i = 0; i < readers.length; i++) {
      readers[i].rejects().close();
      partitions[i].close();
    }
  }
}
