package dev.graft.pipeline;

import dev.graft.graph.Bytes;
import dev.graft.graph.Kind;
import dev.graft.write.MutationSink;
import java.util.Arrays;

/**
 * One event of the ring: the mutations of one chunk, and for each partition the routes of those
 * that are its own. The reader that claimed the slot owns it until it is published.
 */
final class Batch {
  /** A bucket has a lane for each kind of mutation, and this one for the endpoints it must have. */
  static final int NEEDED_LANE = Kind.values().length;

  static final int LANES = NEEDED_LANE + 1;

  /**
   * A route is three ints: the lane among all buckets' lanes, and where the bytes start and end.
   */
  static final int ROUTE_INTS = 3;

  final Bytes bytes = new Bytes();
  final int[][] routes;
  final int[] routeEnds;

  /** Marks the event after the last batch. */
  boolean endOfInput;

  Batch(int partitions) {
    routes = new int[partitions][64 * ROUTE_INTS];
    routeEnds = new int[partitions];
  }

  void clear() {
    bytes.clear();
    Arrays.fill(routeEnds, 0);
  }

  /** A reader's way into whichever batch it is filling. */
  static final class Filler implements MutationSink {
    private final Buckets buckets;
    private Batch batch = new Batch(0);

    Filler(Buckets buckets) {
      this.buckets = buckets;
    }

    void fill(Batch next) {
      batch = next;
    }

    @Override
    public Bytes buffer() {
      return batch.bytes;
    }

    @Override
    public void written(Kind kind, long hash, int start, int end) {
      route(kind.code(), hash, start, end);
    }

    @Override
    public void needsNode(long hash, int start, int end) {
      route(NEEDED_LANE, hash, start, end);
    }

    private void route(int lane, long hash, int start, int end) {
      int partition = buckets.partitionOf(hash);
      int at = batch.routeEnds[partition];
      int[] routes = batch.routes[partition];
      if (at == routes.length) {
        routes = Arrays.copyOf(routes, 2 * at);
        batch.routes[partition] = routes;
      }
      routes[at] = buckets.bucketOf(hash) * LANES + lane;
      routes[at + 1] = start;
      routes[at + 2] = end;
      batch.routeEnds[partition] = at + ROUTE_INTS;
    }
  }
}
