package dev.graft.pipeline;

import dev.graft.graph.Progress;
import dev.graft.pipeline.spill.SpillFile;
import dev.graft.pipeline.spill.Spool;
import dev.graft.store.Snapshot;
import java.nio.file.Path;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;

/**
 * What all the readers and partitions of a run work with.
 *
 * @param base the graph before the run
 * @param sourceOfFile each input file's source
 * @param cuts counts the strings that a {@code fixed_string} cut
 * @param scratch gives the folder for spill files
 * @param checkpoint throws if the run has failed elsewhere
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and never changed
record Workshop(
    Snapshot base,
    Sizing sizing,
    int sources,
    int[] sourceOfFile,
    LongAdder cuts,
    Supplier<Path> scratch,
    Runnable checkpoint,
    Progress progress) {

  Tally newTally() {
    return new Tally(sources, sourceOfFile);
  }

  RejectLog newRejectLog() {
    return new RejectLog(newTally(), new Spool(sizing.sideBytes(), newSpillFile()));
  }

  SpillFile newSpillFile() {
    return new SpillFile(base.disk(), scratch);
  }
}
