package dev.graft.pipeline;

import dev.graft.graph.Bytes;
import dev.graft.graph.Names;
import dev.graft.store.LayerWriter;
import dev.graft.store.Snapshot;
import dev.graft.write.Findings;
import dev.graft.write.Prune;
import dev.graft.write.Renumbering;
import dev.graft.write.Rulebook;
import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Is one {@link Partition}, for its nodes or for its edges.
 *
 * @param prunes the indexes of those of the plan's that take effect
 * @param files as in the {@link Rulebook}
 * @param facts null in the node phase, which makes them
 */
record ApplyTask(
    Assignment assignment, List<Integer> prunes, List<String> files, @Nullable SharedFacts facts)
    implements Cluster.Receiver<ApplyTask.Result> {
  /**
   * All that a partition tells the driver.
   *
   * @param part a {@link LayerPart}
   * @param facts the name of its file of {@link SharedFacts}, if it has any
   */
  @SuppressWarnings("ArrayRecordComponent") // never compared, and never changed
  record Result(byte[] part, Findings findings, Desk.Account account, @Nullable String facts)
      implements Serializable {}

  ApplyTask forEdges(SharedFacts known) {
    return new ApplyTask(assignment, prunes, files, known);
  }

  @Override
  public Result receive(int address, Iterator<Cluster.Delivery> deliveries, Cluster.Host host) {
    Spread spread = assignment.spread();
    int index = address - (facts == null ? spread.nodeAddress(0) : spread.edgeAddress(0));
    try (Desk desk = new Desk(assignment, spread.buckets(), host)) {
      Snapshot base = desk.workshop.base();
      NodeSets sets =
          facts == null ? new NodeSets(spread.buckets(), base.hasher()) : facts.open(base.hasher());
      try (Partition partition = new Partition(index, desk.workshop, sets)) {
        gather(deliveries, partition, base.names());
        LayerWriter writer =
            assignment
                .base()
                .store()
                .detachedWriter(base.names(), spread.segmentBytes(host), spread.looseBytes());
        Findings findings =
            facts == null
                ? partition.applyNodes(rulebook(desk), writer)
                : partition.applyEdges(rulebook(desk), writer, sets.facts());
        return new Result(
            writer.finish().toBytes(),
            findings,
            desk.settle(partition.rejects()),
            facts == null ? SharedFacts.save(sets, index, assignment) : null);
      }
    }
  }

  private void gather(Iterator<Cluster.Delivery> deliveries, Partition partition, Names ours) {
    Bytes frames = new Bytes();
    Renumbering renumbering = new Renumbering(ours);
    for (int sender = 0; deliveries.hasNext(); ) {
      Cluster.Delivery delivery = deliveries.next();
      if (delivery.sender() != sender) {
        sender = delivery.sender();
        renumbering = new Renumbering(ours);
      }
      Outbox.Frames parcel = (Outbox.Frames) delivery.content();
      renumbering.learn(parcel.newNames());
      partition.gather(renumbering.copy(parcel.bytes(), frames.clear()));
    }
  }

  private Rulebook rulebook(Desk desk) {
    List<Prune> selected = prunes.stream().map(desk.plan.prunes()::get).toList();
    return new Rulebook(
        desk.schema,
        desk.workshop.base().packer(),
        desk.plan.rules(),
        selected,
        files,
        desk.workshop.cuts());
  }
}
