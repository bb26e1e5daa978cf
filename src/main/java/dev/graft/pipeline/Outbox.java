package dev.graft.pipeline;

import dev.graft.graph.Bytes;
import dev.graft.graph.Kind;
import dev.graft.graph.Names;
import dev.graft.graph.Words;
import dev.graft.write.Frame;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sorts a reader's frames by the address that they go to, and hands them out as parcels. */
final class Outbox {
  /**
   * A parcel's content. Every task numbers names in its own way, so they travel with the frames.
   *
   * @param newNames those behind the sender's next numbers, which this address has not heard of
   */
  @SuppressWarnings("ArrayRecordComponent") // never compared, and never changed
  record Frames(List<String> newNames, byte[] bytes) implements Serializable {}

  private final Names names;
  private final int[] namesSent;
  private final Spread spread;
  private final Buckets buckets;
  private final @Nullable Bytes[] byAddress;

  /** No address below it has frames. */
  private int next;

  Outbox(Spread spread, Names names) {
    this.names = names;
    namesSent = new int[spread.driverAddress()];
    this.spread = spread;
    buckets = spread.buckets();
    byAddress = new Bytes[spread.driverAddress()];
  }

  void add(Bytes frames) {
    byte[] array = frames.array();
    for (int frame = 0; frame < frames.size(); frame = Frame.end(array, frame)) {
      int lane = Frame.lane(array, frame);
      int partition = buckets.partitionOf(Words.getLong(array, Frame.contentStart(frame)));
      boolean forNodes = lane == Frame.NEEDED_LANE || lane == Kind.NODE.code();
      at(forNodes ? spread.nodeAddress(partition) : spread.edgeAddress(partition))
          .put(array, frame, Frame.end(array, frame));
    }
    next = 0;
  }

  private Bytes at(int address) {
    Bytes frames = byAddress[address];
    if (frames == null) {
      frames = new Bytes();
      byAddress[address] = frames;
    }
    return frames;
  }

  /** Null once it is empty. */
  Cluster.@Nullable Parcel take() {
    for (; next < byAddress.length; next++) {
      Bytes frames = byAddress[next];
      if (frames != null) {
        byAddress[next] = null;
        return new Cluster.Parcel(next, new Frames(newNames(next), frames.toArray()));
      }
    }
    return null;
  }

  private List<String> newNames(int address) {
    List<String> unsent = new ArrayList<>();
    while (namesSent[address] < names.size()) {
      unsent.add(names.text(namesSent[address]++));
    }
    return unsent;
  }
}
