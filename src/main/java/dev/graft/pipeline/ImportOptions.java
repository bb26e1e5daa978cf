package dev.graft.pipeline;

import dev.graft.graph.Progress;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * How to run an import.
 *
 * @param threads the number of readers, and of partition workers
 * @param memory the bytes past which workers spill to disk, or 0 for the default
 * @param force compares every row, even if the store is known to be up to date
 * @param strict makes any warning a failure
 * @param rejects the folder for reject files, if they are wanted
 */
public record ImportOptions(
    int threads,
    long memory,
    boolean force,
    boolean strict,
    @Nullable Path rejects,
    Progress progress) {}
