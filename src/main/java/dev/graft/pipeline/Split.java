package dev.graft.pipeline;

import dev.graft.input.RowStart;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a file's rows.
 *
 * @param from null for the start of the file
 * @param to null for its end
 * @param bytes about how long it is
 */
record Split(int file, @Nullable RowStart from, @Nullable RowStart to, long bytes)
    implements Serializable {
  boolean isWholeFile() {
    return from == null && to == null;
  }

  /** Puts neighbours together, so that small files do not each take a task. */
  static List<List<Split>> group(List<Split> splits, long groupBytes) {
    List<List<Split>> groups = new ArrayList<>();
    long room = 0;
    for (Split split : splits) {
      if (groups.isEmpty() || split.bytes > room) {
        groups.add(new ArrayList<>());
        room = groupBytes;
      }
      groups.get(groups.size() - 1).add(split);
      room -= split.bytes;
    }
    return groups;
  }
}
