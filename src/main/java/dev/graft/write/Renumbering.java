package dev.graft.write;

import dev.graft.graph.Bytes;
import dev.graft.graph.Names;
import dev.graft.graph.Slice;
import java.util.Arrays;
import java.util.List;

/** Takes over frames that were written with another numbering of names. For one thread. */
public final class Renumbering {
  private final Names ours;
  private final Mutation mutation = new Mutation();
  private final Slice content = new Slice();
  private int[] numbers = {};
  private boolean changesNothing = true;

  public Renumbering(Names ours) {
    this.ours = ours;
  }

  /** Learns the names behind the writer's next numbers. */
  public void learn(List<String> theirs) {
    int number = numbers.length;
    numbers = Arrays.copyOf(numbers, number + theirs.size());
    for (String name : theirs) {
      numbers[number] = ours.number(name);
      changesNothing &= numbers[number] == number;
      number++;
    }
  }

  /** Appends the frames, with our numbers. */
  public Bytes copy(byte[] frames, Bytes out) {
    if (changesNothing) {
      return out.put(frames);
    }
    for (int frame = 0; frame < frames.length; frame = Frame.end(frames, frame)) {
      int lane = Frame.lane(frames, frame);
      if (lane == Frame.NEEDED_LANE) {
        out.put(frames, frame, Frame.end(frames, frame));
      } else {
        copyMutation(frames, frame, lane, out);
      }
    }
    return out;
  }

  private void copyMutation(byte[] frames, int frame, int lane, Bytes out) {
    content.set(frames, Frame.contentStart(frame), Frame.end(frames, frame));
    Slice shape = mutation.pointAt(Frame.kindOf(lane), content).record.shape;
    int start = out.size();
    int mark = out.put(frames, frame, mutation.record.values.end()).beginSized();
    int labels = shape.readCount();
    out.putVarint(labels);
    for (int i = 0; i < labels; i++) {
      out.putVarint(numbers[shape.readCount()]);
    }
    while (!shape.isEmpty()) {
      out.putVarint(numbers[shape.readCount()]).putByte(shape.readByte());
    }
    out.endSized(mark);
    out.put(mutation.captured);
    Frame.setHeader(out.array(), start, lane, out.size());
  }
}
