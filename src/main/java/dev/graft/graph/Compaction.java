package dev.graft.graph;

/**
 * What compacting did to a store.
 *
 * @param version the newest, which is as it was
 * @param layersBefore how many the newest version had, as with {@code layersAfter}
 */
public record Compaction(
    long version,
    int versionsKept,
    int versionsDropped,
    int layersBefore,
    int layersAfter,
    long bytesBefore,
    long bytesAfter) {}
