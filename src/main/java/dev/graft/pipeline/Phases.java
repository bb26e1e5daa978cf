package dev.graft.pipeline;

import dev.graft.write.Findings;
import dev.graft.write.Rulebook;
import java.util.BitSet;
import java.util.List;

/** The phases of one run, to be called in this order. */
interface Phases extends AutoCloseable {
  /** Takes every row to its partition, as mutations, or throws the input's first fault. */
  List<FileRead> read();

  /** The rules that lost a write whose entity is unknown. */
  BitSet lossyRules();

  void applyNodes(Rulebook rulebook);

  /** Returns what was found among both nodes and edges. */
  Findings applyEdges();

  Tally tally();

  RejectLog.Sorted rejects();

  @Override
  void close();
}
