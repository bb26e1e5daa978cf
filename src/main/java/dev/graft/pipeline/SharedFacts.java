package dev.graft.pipeline;

import dev.graft.graph.GraftException;
import dev.graft.graph.KeyHasher;
import java.io.IOException;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The {@link NodeSets} of all partitions, in the shared folder. A partition's file has, for each
 * set and each of its buckets, the length of the block; and then the blocks.
 *
 * @param files by partition, of those that have any id
 */
record SharedFacts(SharedFolder folder, Spread spread, Map<Integer, String> files)
    implements Serializable {
  /** The tasks of one process share their mappings, of which a process can only have so many. */
  private static final Map<NodeSets, SharedFacts> IN_USE = new WeakHashMap<>();

  /** Returns the new file's name, or null if the partition has nothing to tell. */
  static @Nullable String save(NodeSets sets, int partition, Assignment assignment) {
    int buckets = assignment.spread().bucketsPerPartition();
    List<ByteBuffer> blocks = new ArrayList<>();
    for (NodeIds ids : all(sets)) {
      for (int i = 0; i < buckets; i++) {
        blocks.add(ids.block(partition * buckets + i));
      }
    }
    if (blocks.stream().noneMatch(ByteBuffer::hasRemaining)) {
      return null;
    }
    return assignment
        .folder()
        .write(
            out -> {
              for (ByteBuffer block : blocks) {
                out.writeInt(block.remaining());
              }
              for (ByteBuffer block : blocks) {
                byte[] bytes = new byte[block.remaining()];
                block.get(bytes);
                out.write(bytes);
              }
            });
  }

  /** The files are mapped, so only the pages that are looked at take memory. */
  NodeSets open(KeyHasher hasher) {
    synchronized (IN_USE) {
      for (Map.Entry<NodeSets, SharedFacts> known : IN_USE.entrySet()) {
        if (known.getValue().equals(this)) {
          return known.getKey();
        }
      }
      NodeSets sets = new NodeSets(spread.buckets(), hasher);
      files.forEach((partition, name) -> adopt(map(folder.resolve(name)), partition, sets));
      IN_USE.put(sets, this);
      return sets;
    }
  }

  private void adopt(ByteBuffer file, int partition, NodeSets sets) {
    int buckets = spread.bucketsPerPartition();
    int start = all(sets).size() * buckets * Integer.BYTES;
    for (NodeIds ids : all(sets)) {
      for (int i = 0; i < buckets; i++) {
        int length = file.getInt();
        ids.adopt(partition * buckets + i, file.slice(start, length));
        start += length;
      }
    }
  }

  private static ByteBuffer map(Path file) {
    try (FileChannel channel = FileChannel.open(file)) {
      return channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
    } catch (IOException e) {
      throw GraftException.io("read", file, e);
    }
  }

  private static List<NodeIds> all(NodeSets sets) {
    return List.of(sets.missing(), sets.gone(), sets.addressed());
  }
}
