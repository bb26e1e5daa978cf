package dev.graft.output;

import dev.graft.graph.Bytes;
import dev.graft.graph.Words;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Sorts byte strings as unsigned bytes. Past a bound on memory they go to disk as sorted runs,
 * which each walk merges.
 */
final class ExternalSort implements Iterable<byte[]> {
  /** An array's header and the reference to it. */
  private static final int ITEM_OVERHEAD = 32;

  private static final int LARGEST_BUFFER = 1 << 16;
  private static final int SMALLEST_BUFFER = 1 << 8;

  private record Run(long start, long end) {}

  private final ScratchFile file;
  private final long memory;
  private final List<byte[]> held = new ArrayList<>();
  private final List<Run> runs = new ArrayList<>();
  private long heldBytes;

  ExternalSort(ScratchFile file, long memory) {
    this.file = file;
    this.memory = memory;
  }

  void add(byte[] item) {
    held.add(item);
    heldBytes += item.length + ITEM_OVERHEAD;
    if (heldBytes > memory) {
      spill();
    }
  }

  private void spill() {
    held.sort(Arrays::compareUnsigned);
    long start = file.size();
    Bytes buffer = new Bytes();
    for (byte[] item : held) {
      if (buffer.size() >= LARGEST_BUFFER) {
        drain(buffer);
      }
      buffer.putInt(item.length).put(item);
    }
    drain(buffer);
    runs.add(new Run(start, file.size()));
    held.clear();
    heldBytes = 0;
  }

  private void drain(Bytes buffer) {
    file.append(ByteBuffer.wrap(buffer.array(), 0, buffer.size()));
    buffer.clear();
  }

  @Override
  public Iterator<byte[]> iterator() {
    if (runs.isEmpty()) {
      held.sort(Arrays::compareUnsigned);
      return Collections.unmodifiableList(held).iterator();
    }
    if (!held.isEmpty()) {
      spill();
    }
    return new Merge();
  }

  private final class Merge implements Iterator<byte[]> {
    private final PriorityQueue<RunReader> readers =
        new PriorityQueue<>((left, right) -> Arrays.compareUnsigned(left.item, right.item));

    Merge() {
      long share = Math.max(SMALLEST_BUFFER, Math.min(LARGEST_BUFFER, memory / runs.size()));
      for (Run run : runs) {
        advance(new RunReader(run, (int) share));
      }
    }

    private void advance(RunReader reader) {
      if (reader.next()) {
        readers.add(reader);
      }
    }

    @Override
    public boolean hasNext() {
      return !readers.isEmpty();
    }

    @Override
    public byte[] next() {
      RunReader first = readers.remove();
      byte[] item = first.item;
      advance(first);
      return item;
    }
  }

  private final class RunReader {
    private final ByteBuffer buffer;
    private final byte[] length = new byte[Integer.BYTES];
    private final long end;
    private long position;
    private byte[] item = {};

    RunReader(Run run, int bufferBytes) {
      buffer = ByteBuffer.allocate(bufferBytes).limit(0);
      position = run.start();
      end = run.end();
    }

    boolean next() {
      if (position == end && !buffer.hasRemaining()) {
        return false;
      }
      item = fill(new byte[Words.getInt(fill(length), 0)]);
      return true;
    }

    private byte[] fill(byte[] target) {
      for (int done = 0; done < target.length; ) {
        if (!buffer.hasRemaining()) {
          file.read(
              buffer.clear().limit((int) Math.min(buffer.capacity(), end - position)), position);
          position += buffer.flip().limit();
        }
        int count = Math.min(buffer.remaining(), target.length - done);
        buffer.get(target, done, count);
        done += count;
      }
      return target;
    }
  }
}
