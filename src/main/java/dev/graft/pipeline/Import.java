package dev.graft.pipeline;

import dev.graft.graph.Reject;
import dev.graft.graph.Report;
import dev.graft.mapping.Mapping;
import dev.graft.store.Transaction;
import dev.graft.write.Place;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A mapping with its input files found, ready to be run on any number of transactions. */
public final class Import implements AutoCloseable {
  private static volatile @Nullable Cluster processCluster;

  private final ImportRequest request;
  private final Mapping mapping;
  private final Inputs inputs;
  private List<Place> rejectPlaces = List.of();

  private Import(ImportRequest request, Mapping mapping, Inputs inputs) {
    this.request = request;
    this.mapping = mapping;
    this.inputs = inputs;
  }

  /** Makes this process the driver of a cluster, which does the work of all its later runs. */
  public static void drive(Cluster cluster) {
    processCluster = cluster;
  }

  /** Reads the mapping, finds the files and saves standard input. It touches no store. */
  public static Import prepare(ImportRequest request) {
    return prepare(request, request.readMapping());
  }

  /** The same, with the request's mapping read already. */
  public static Import prepare(ImportRequest request, Mapping mapping) {
    return new Import(request, mapping, Inputs.find(mapping, request));
  }

  /**
   * Runs it, and commits the transaction unless the report says that it failed. On a scratch
   * transaction that is a plan. Interrupting the calling thread ends it promptly.
   *
   * @throws dev.graft.graph.GraftException for a fault of the call, the mapping or the machine
   */
  public Report run(Transaction transaction, ImportOptions options) {
    return run(transaction, options, processCluster);
  }

  /**
   * The same on that cluster, or on none. A plan needs none, as its files are this machine's own.
   */
  public Report run(Transaction transaction, ImportOptions options, @Nullable Cluster cluster) {
    try (Crew crew = new Crew()) {
      Run run = new Run(request, mapping, inputs, options, transaction, crew);
      rejectPlaces = run.rejectPlaces();
      return run.report(transaction.isScratch() ? null : cluster);
    }
  }

  /** The text of the rows behind the rejects that the latest run's report lists. */
  public Map<Reject, String> rowsBehind(Report latest) {
    return RejectedText.find(inputs.all(), latest.rejects(), rejectPlaces);
  }

  @Override
  public void close() {
    inputs.close();
  }
}
