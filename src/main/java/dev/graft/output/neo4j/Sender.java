package dev.graft.output.neo4j;

import dev.graft.graph.Code;
import dev.graft.graph.GraftException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.neo4j.driver.Query;
import org.neo4j.driver.Record;
import org.neo4j.driver.TransactionContext;

/**
 * Sends transactions to a server one at a time, while the caller makes the next. Each counts itself
 * on the marker, so one that is sent again after its answer was lost does nothing, and a push that
 * another has overtaken stops.
 */
final class Sender implements Destination, AutoCloseable {
  private final Server server;
  private final int batchSize;
  private final String writer;
  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(
          job -> {
            Thread sender = new Thread(job, "graft-push");
            sender.setDaemon(true);
            return sender;
          });
  private Future<?> inFlight = CompletableFuture.completedFuture(null);
  private long transactions;
  private long detachedEdges;

  /** Ends a transaction that the server has committed before. */
  private static final class Repeated extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  Sender(Server server, int batchSize, String writer) {
    this.server = server;
    this.batchSize = batchSize;
    this.writer = writer;
  }

  /**
   * Takes the marker.
   *
   * @param seenWriter whose it was when this push was planned
   */
  void begin(Marker marker, String seenWriter) {
    define(Marker.UNIQUE);
    transactions =
        server.write(
            transaction -> {
              Record found = transaction.run(Marker.COUNT).single();
              String holder = found.get(1).asString();
              if (!holder.equals(seenWriter) && !holder.equals(writer)) {
                throw overtaken();
              }
              update(transaction, marker);
              return found.get(0).asLong();
            });
  }

  /** Records that all was sent. */
  void end(Marker marker) {
    await();
    once(++transactions, transaction -> update(transaction, marker));
  }

  private static void update(TransactionContext transaction, Marker marker) {
    transaction.run(Marker.UPDATE, Map.of("marker", marker.properties())).consume();
  }

  @Override
  public void define(String statement) {
    await();
    server.write(transaction -> transaction.run(statement).consume());
  }

  @Override
  public void write(List<Statement> statements) {
    List<Query> queries = new ArrayList<>();
    for (Statement statement : statements) {
      queries.add(new Query(statement.withParameter(), Map.of("rows", statement.rows())));
    }
    await();
    long number = ++transactions;
    inFlight =
        thread.submit(
            () ->
                once(
                    number,
                    transaction -> queries.forEach(query -> transaction.run(query).consume())));
  }

  @Override
  public void sweep(Cypher.Sweep sweep, List<?> rows) {
    await();
    String text =
        rows.isEmpty() ? sweep.portion() : new Statement(sweep.portion(), rows).withParameter();
    Query query = new Query(text, Map.of("rows", rows, "limit", batchSize));
    long[] swept = {0};
    do {
      once(
          ++transactions,
          transaction -> swept[0] = transaction.run(query).single().get(0).asLong());
      detachedEdges += sweep.equals(Cypher.DETACH_NODES) ? swept[0] : 0;
    } while (swept[0] == batchSize);
  }

  /** How many edges went with a deleted node although the store still has them. */
  long detachedEdges() {
    return detachedEdges;
  }

  /** Does the work as the transaction with that number, unless that is done. */
  void once(long number, Consumer<TransactionContext> work) {
    try {
      server.write(
          transaction -> {
            Record marker = transaction.run(Marker.COUNT).single();
            if (!marker.get(1).asString().equals(writer)) {
              throw overtaken();
            }
            if (marker.get(0).asLong() > number) {
              throw new Repeated();
            }
            work.accept(transaction);
            return number;
          });
    } catch (Repeated e) {
      return;
    }
  }

  private static GraftException overtaken() {
    return new GraftException(
        Code.TARGET, "another push has started on this database; push again when it has ended");
  }

  private void await() {
    try {
      inFlight.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new GraftException(
          Code.INTERRUPTED, "the push was interrupted; the next one finishes it");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException failure) {
        throw failure;
      }
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void close() {
    thread.shutdownNow();
  }
}
