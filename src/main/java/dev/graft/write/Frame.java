package dev.graft.write;

import dev.graft.graph.Kind;
import dev.graft.graph.Slice;
import dev.graft.graph.Words;

/**
 * How a {@link MutationWriter}'s output lies in a buffer: a lane (1 byte), a length (4 bytes), and
 * that many bytes, which start with a hash. They are a {@link Mutation} whose kind's code is the
 * lane; or, in {@link #NEEDED_LANE}, the hash and the id of a node that an edge needs.
 */
public final class Frame {
  public static final int NEEDED_LANE = 3;
  public static final int LANES = 4;

  private static final int HEADER_BYTES = 1 + Integer.BYTES;

  private static final Kind[] KINDS = Kind.values();

  private Frame() {}

  public static int lane(byte[] array, int frame) {
    return array[frame];
  }

  public static int contentStart(int frame) {
    return frame + HEADER_BYTES;
  }

  public static int end(byte[] array, int frame) {
    return contentStart(frame) + Words.getInt(array, frame + 1);
  }

  /** Points the view at the mutation in a frame. */
  public static Mutation read(byte[] array, int frame, Mutation view) {
    Slice content = new Slice().set(array, contentStart(frame), end(array, frame));
    return view.pointAt(kindOf(lane(array, frame)), content);
  }

  static Kind kindOf(int lane) {
    return KINDS[lane];
  }

  static void setHeader(byte[] array, int frame, int lane, int end) {
    array[frame] = (byte) lane;
    Words.setInt(array, frame + 1, end - contentStart(frame));
  }
}
